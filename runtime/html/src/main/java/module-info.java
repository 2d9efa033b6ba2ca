/** An HTML parser that follows the HTML Standard. */
module dev.lockstep.html {
    requires static org.jspecify;
    requires static dev.lockstep.annotations;
    requires static dev.lockstep.xml;
    requires static java.xml;
    requires transitive dev.lockstep;

    exports dev.lockstep.html;
}
