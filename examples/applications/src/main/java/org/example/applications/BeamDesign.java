package org.example.applications;

import java.util.Arrays;
import org.sqp4j.Options;
import org.sqp4j.Problem;
import org.sqp4j.ProblemBuilder;
import org.sqp4j.Result;
import org.sqp4j.Solver;

/**
 * Finds the lightest stepped steel cantilever whose tip sags at most a centimetre under a load. The sag comes from a
 * simulation that the solver cannot see into, so it uses finite differences. Units are metres, newtons and kilograms.
 */
public final class BeamDesign {
    static final int SEGMENTS = 5;
    static final double SEGMENT_LENGTH = 0.4;
    static final double LOAD = 5000;
    static final double STIFFNESS = 210e9;
    static final double DENSITY = 7850;
    static final double MAX_SAG = 0.01;

    /** Fixed, because a grid that adapts to the design would make the sag jump, and spoil its differences. */
    private static final int SLICES = 200;

    private BeamDesign() {}

    /** Each segment has a square section; the first is at the wall. */
    static double mass(double[] sides) {
        return Arrays.stream(sides)
                .map(side -> DENSITY * SEGMENT_LENGTH * side * side)
                .sum();
    }

    /** Marches from the wall to the tip, adding up curvature into slope and slope into sag. */
    static double simulateSag(double[] sides) {
        double slice = SEGMENT_LENGTH / SLICES;
        double slope = 0;
        double sag = 0;
        for (int k = 0; k < SEGMENTS * SLICES; k++) {
            double moment = LOAD * (SEGMENTS * SEGMENT_LENGTH - (k + 0.5) * slice);
            double curvature = moment / (STIFFNESS * Math.pow(sides[k / SLICES], 4) / 12);
            sag += slice * (slope + 0.5 * slice * curvature);
            slope += slice * curvature;
        }
        return sag;
    }

    static Result design() {
        ProblemBuilder beam = Problem.builder(SEGMENTS)
                .minimize(BeamDesign::mass)
                .atMost(sides -> simulateSag(sides) / MAX_SAG, 1)
                .start(0.1, 0.1, 0.1, 0.1, 0.1);
        for (int i = 0; i < SEGMENTS; i++) {
            beam.bounds(i, 0.02, 0.3);
        }
        return Solver.builder().option(Options.MAX_EVALUATIONS, 1000).build().solve(beam.build());
    }

    public static void main(String[] args) {
        Result result = design();
        System.out.println(result);
        System.out.println("sides " + Arrays.toString(result.x()));
        System.out.println(result.objectiveEvaluations() + " simulations");
    }
}
