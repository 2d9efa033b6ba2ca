package dev.lockstep.compiler.internal.codec.jvm;

import dev.lockstep.compiler.internal.codec.Operand;
import dev.lockstep.compiler.internal.codec.Place;
import dev.lockstep.compiler.internal.plan.jvm.JvmExpr;
import dev.lockstep.compiler.internal.plan.jvm.JvmStatement;
import java.util.List;

/** Lowers what one routine of a writer asks of values. */
sealed interface Fetcher permits Fetching, GenericFetching {
    JvmExpr.Local local(Place.Handle handle);

    JvmStatement fetch(Place.Handle handle, Place place);

    JvmExpr inspect(Operand.Query query, Place place);

    JvmStatement copyOut(Place.Handle source, JvmExpr target, JvmExpr at);

    List<JvmStatement> expose(Place.Handle source, JvmExpr array, JvmExpr from);
}
