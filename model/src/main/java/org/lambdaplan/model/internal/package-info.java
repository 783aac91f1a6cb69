/** What the modules share, and users of the library must not rely on. */
package org.lambdaplan.model.internal;
