// Shown to javac in place of the real descriptor, and never compiled. The real one makes JDK 17 print a notice
// of incubation that cannot be turned off, and that -Werror would count as a warning.
module jdk.incubator.vector {
    exports jdk.incubator.vector;
}
