package org.example.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.example.spark.Sweep.Answer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class SweepTest {
    @AutoClose
    private static final JavaSparkContext SPARK = new JavaSparkContext(new SparkConf()
            .setAppName("test")
            .setMaster("local[2]")
            .set("spark.driver.host", "127.0.0.1")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.ui.enabled", "false"));

    @Test
    void theFrontierRunsFromTheLeastVarianceToTheBestAssetAndNoFurther() {
        List<Answer> answers = Sweep.run(SPARK, List.of(0.04, 0.12, 0.13), 2, "tolerance=1e-8");

        // The least variance is one over the sum of the inverse covariance's entries.
        assertEquals(1 / 128.125, answers.get(0).variance(), 1e-8);
        assertEquals(0.09, answers.get(1).variance(), 1e-7);
        assertFalse(answers.get(2).optimal());
    }

    @Test
    void theAnswersDoNotDependOnThePartitions() {
        List<Double> targets = List.of(0.05, 0.06, 0.07, 0.08, 0.09, 0.1);
        assertEquals(Sweep.run(SPARK, targets, 1), Sweep.run(SPARK, targets, 5));
    }

    @Test
    void theOptionsReachTheTasks() {
        assertFalse(Sweep.run(SPARK, List.of(0.1), 1, "max_iterations=0").get(0).optimal());
    }

    @Test
    void aSolveThatThrowsIsAnAnswerToo() {
        List<Answer> answers = Sweep.run(SPARK, List.of(0.1, Double.NaN), 1);

        assertTrue(answers.get(0).optimal());
        assertTrue(answers.get(1).message().contains("parameter target is NaN"), answers::toString);
    }
}
