package dev.lockstep.cli.xml;

import java.io.IOException;

/** What to do with each document. It gives up on one by throwing an {@link dev.lockstep.xml.XmlException}. */
public interface Job {
    void run(XmlFile document) throws IOException;
}
