/** A plugin exports nothing. The module path finds it by these lines, and the class path by AutoService's files. */
module org.example.plugin {
    requires org.sqp4j.core;
    requires static com.google.auto.service;

    provides org.sqp4j.spi.Algorithm with
            org.example.plugin.AugmentedLagrangian,
            org.example.plugin.Sl1qp,
            org.example.plugin.WeiYaoLiu;
    provides org.sqp4j.spi.MeritFunction with
            org.example.plugin.EuclideanMerit;
    provides org.sqp4j.spi.StepModel with
            org.example.plugin.SlpEqp;
}
