/** An HTML parser that follows the HTML Standard. */
module dev.lockstep.html {
    requires static org.jspecify;
    requires static dev.lockstep.annotations;
    requires transitive dev.lockstep;

    exports dev.lockstep.html;
}
