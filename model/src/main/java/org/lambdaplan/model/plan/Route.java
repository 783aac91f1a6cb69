package org.lambdaplan.model.plan;

import org.jspecify.annotations.Nullable;

/** A working path and its backup, taken by {@code count} units. The backup is null where none is ever needed. */
public record Route(
        String source, int count, Path working, @Nullable Path backup) {}
