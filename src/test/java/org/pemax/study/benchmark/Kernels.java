package org.pemax.study.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pemax.analysis.FileAnalysis;
import org.pemax.input.Field;
import org.pemax.protocol.Protocol;
import org.pemax.simulation.SimulationResult;
import org.pemax.stats.boundary.BoundaryRequest;
import org.pemax.stats.boundary.BoundaryTable;
import org.pemax.stats.data.Dataset;
import org.pemax.testing.Simulations;

/** What the commands do once their input is read, for JMH. Each runs in a new JVM. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 1)
public class Kernels {
  private final JsonNode boundaries = Workloads.nineBoundaries().get("request");

  /** A trial's members in memory. */
  @State(Scope.Benchmark)
  public static class Trial {
    @Param("30000")
    public int pairs;

    Dataset data;

    @Setup
    public void draw() {
      data = Workloads.trial(pairs);
    }
  }

  @Benchmark
  public BoundaryTable boundaries() {
    return BoundaryTable.solve(new BoundaryRequest(new Field(boundaries, "request")));
  }

  @Benchmark
  public SimulationResult simulation() {
    return Simulations.run(Workloads.simulation(false));
  }

  @Benchmark
  public SimulationResult comparison() {
    return Simulations.run(Workloads.simulation(true));
  }

  @Benchmark
  public FileAnalysis oneLook(Trial trial) {
    return FileAnalysis.run(Protocol.defaults(), trial.data);
  }

  @Benchmark
  @Warmup(iterations = 2, time = 5)
  @Measurement(iterations = 8, time = 2)
  public FileAnalysis nineLooks(Trial trial) {
    return FileAnalysis.run(Workloads.nineLooks(), trial.data);
  }
}
