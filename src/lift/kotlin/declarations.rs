//! What Kotlin means by declarations that the JVM cannot express.

use super::Metadata;
use super::idioms::RECEIVER;
use crate::lift::ir::{Access, Class, Field, Method};
use crate::name::Name;

/// The runtime's bases of lambdas and function references, which call nothing of their subclass.
const CLOSURE_BASES: [&str; 3] = [
    "kotlin.jvm.internal.Lambda",
    "kotlin.jvm.internal.FunctionReferenceImpl",
    "kotlin.jvm.internal.AdaptedFunctionReference",
];

const SUSPENDING_LAMBDA: &str = "kotlin.coroutines.jvm.internal.SuspendLambda";
const CONTINUATION: &str = "kotlin.coroutines.jvm.internal.ContinuationImpl";

pub fn adjust_declarations(class: &mut Class, metadata: &Metadata) {
    class.is_internal = metadata.is_internal;
    let holds_defaults = class.name.ends_with("$DefaultImpls");
    for method in &mut class.methods {
        if is_internal(method, metadata) {
            method.access -= Access::VISIBLE;
        }
        // It only passes on calls from code that an older compiler made.
        if holds_defaults && method.annotations().iter().any(|annotation| annotation.name == "Deprecated") {
            method.access |= Access::SYNTHETIC;
        }
    }
    // A coroutine is resumed where it was running, so its code counts where it is started, as a plain lambda's does.
    match class.superclass.map(Name::as_str) {
        Some(SUSPENDING_LAMBDA) => class.superclass = Some(Name::OBJECT),
        Some(CONTINUATION) if class.is_local => class.methods.retain(|method| method.is_constructor()),
        _ => {}
    }
    if is_closure(class) {
        class.superclass = Some(Name::OBJECT);
        let bound =
            class.refs.fields.iter().find(|field| field.owner == class.name && field.name == RECEIVER);
        class.fields.extend(bound.map(|field| Field {
            name: field.name,
            descriptor: field.descriptor,
            access: Access::FINAL | Access::SYNTHETIC,
            annotations: Box::default(),
        }));
    }
}

pub fn is_closure(class: &Class) -> bool {
    class.superclass.is_some_and(|above| CLOSURE_BASES.contains(&above.as_str()))
}

/// A member of a class gets its module's name after a `$`, which a name in the source does not have.
fn is_internal(method: &Method, metadata: &Metadata) -> bool {
    (method.name.contains('$') && !method.access.contains(Access::SYNTHETIC))
        || metadata.internal_functions.contains(&method.name)
}
