package org.crunode.spark;

import java.io.IOException;
import java.util.Map;
import org.apache.spark.sql.api.java.UDF1;
import org.jspecify.annotations.Nullable;

/**
 * A SQL function from a job, as JSON, to the line that a batch would answer with. Null gives null.
 */
public final class JobFunction implements UDF1<@Nullable String, @Nullable String> {
  private static final long serialVersionUID = 1;

  /** Makes the function, to be registered with the result type {@code string}. */
  public JobFunction() {}

  @Override
  public @Nullable String call(@Nullable String job) throws IOException {
    return job == null ? null : Share.guest(Map.of()).answer(job).line();
  }
}
