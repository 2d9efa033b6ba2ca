package dev.lockstep.differential.messages.targets;

import dev.lockstep.workbench.message.Job;

/** A job, and the message that it is for. */
public record Task(MessageSubject subject, Job job) {}
