package org.lambdaplan.report;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a view that holds the triangle's topology. */
public abstract class ViewTestBase {
    @TempDir
    protected Path folder;

    protected TestView view;

    @BeforeEach
    void open() {
        view = new TestView(folder);
        view.apply(Triangle.topology(1));
    }

    @AfterEach
    void close() {
        view.close();
    }
}
