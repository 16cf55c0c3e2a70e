/** On the module path, one module is all that must be required. Without this file, the class path serves as well. */
module org.example.applications {
    requires org.sqp4j.starter;
}
