//! What a method or an op can do that a walk must see, and how that passes on to its callers.

use crate::lift::ir::{Access, OpIndex, OpKind, Value, ValueId};
use crate::models::ThreadKind;
use crate::name::Name;
use crate::program::{CallSite, Code, MethodId, Program};

bitflags::bitflags! {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Traits: u16 {
        const SYNCHRONIZED = 1;
        /// It takes or releases locks by calls, or tests or asserts its thread.
        const STATEFUL = 1 << 1;
        /// It takes a lock, or starts some other context, short of another entry point.
        const OPENS = 1 << 2;
        /// It locks, waits for or signals one of its arguments.
        const LOCKS_ARGUMENT = 1 << 3;
        /// It calls one of its arguments, which only the caller can resolve.
        const CALLS_ARGUMENT = 1 << 4;
        /// It hands work to another thread, so the order of its calls matters.
        const ORDERS = 1 << 5;
        const SIGNALS = 1 << 6;
        /// On an op: its receiver may be of a class with a model of its own.
        const REFINES = 1 << 7;
        /// On an op: it locks, blocks, signals or hands off by itself.
        const EVENT = 1 << 8;
        /// It makes work that may run on the UI thread.
        const POSTS = 1 << 9;
        /// It may learn that it is on the UI thread.
        const TESTS_THREAD = 1 << 10;
        /// It has a synchronized block.
        const MONITORS = 1 << 11;
        /// It takes a permit or an item, which a later signal may give back.
        const TAKES = 1 << 12;
        const UP_TO_ENTRY = Self::OPENS.bits() | Self::ORDERS.bits() | Self::SIGNALS.bits() | Self::TAKES.bits();
        const BY_ARGUMENT = Self::LOCKS_ARGUMENT.bits() | Self::CALLS_ARGUMENT.bits();
        const INHERITED = Self::UP_TO_ENTRY.bits() | Self::BY_ARGUMENT.bits();
    }
}

/// `traits` if the value is an argument that its type says nothing about, or an element or a view of one.
pub fn by_argument(program: &Program, code: Code<'_>, mut value: ValueId, traits: Traits) -> Traits {
    loop {
        value = match code.body.value(value) {
            Value::Param(index) if !code.is_this(value) => {
                return if code.parameter_type(index).is_some_and(|class| program.is_vague_type(class)) {
                    traits
                } else {
                    Traits::empty()
                };
            }
            Value::Cast(base, _) | Value::Element { array: base, .. } => base,
            Value::Result(made)
                if code
                    .model_at(made.op)
                    .is_some_and(|model| model.returns.is_some() || model.makes.is_some()) =>
            {
                match code.operands(made.op).first() {
                    Some(&operand) => operand,
                    None => return Traits::empty(),
                }
            }
            Value::Result(made)
                if let Some(task) = made.constructor().and_then(|op| wrapped_task(program, code, op)) =>
            {
                return by_argument(program, code, task, traits & Traits::CALLS_ARGUMENT);
            }
            _ => return Traits::empty(),
        };
    }
}

/// The method's own callback parameter that a constructor of the program is given, as a decorator's is.
fn wrapped_task(program: &Program, code: Code<'_>, constructor: OpIndex) -> Option<ValueId> {
    code.callee_at(constructor)?.declared?;
    code.operands(constructor).iter().skip(1).copied().find(|&value| {
        matches!(code.body.value(value), Value::Param(_))
            && code.declared_type(value).is_some_and(|it| it != Name::OBJECT && program.is_callback_type(it))
    })
}

/// Which of a callee's traits its calls have.
pub fn passed_on(program: &Program, traits: Traits, callee: MethodId) -> Traits {
    let ends_here = traits.intersects(Traits::UP_TO_ENTRY) && program.is_entry(callee);
    let mut passed_on = if ends_here { traits - Traits::UP_TO_ENTRY } else { traits };
    // Its own walk is on the UI thread, but a caller may be on another.
    if program.marks(callee).thread == Some(ThreadKind::Ui) {
        passed_on |= traits & Traits::OPENS;
    }
    // A method that returns the thread or the future that it started leaves the wait to its caller.
    if traits.contains(Traits::ORDERS) && program.returns_handle(callee) {
        passed_on |= Traits::ORDERS | Traits::OPENS;
    }
    if traits.contains(Traits::SIGNALS) && program.access(callee).intersects(Access::VISIBLE) {
        passed_on -= Traits::SIGNALS;
    }
    // Only the caller of a utility such as `wake(lock)` or `drain(executor)` can say whose signal or task it is.
    if traits.contains(Traits::LOCKS_ARGUMENT) && program.access(callee).contains(Access::STATIC) {
        passed_on |= traits & (Traits::SIGNALS | Traits::ORDERS);
    }
    passed_on
}

/// The traits of a call, and those that pass on to the calling method. `traits` are the callee's.
pub fn inherited(
    program: &Program,
    call: CallSite,
    callee: MethodId,
    traits: Traits,
    passed_on: Traits,
) -> (Traits, Traits) {
    let (site, mut on_op) = (call.site(), passed_on);
    let code = || program.code(site.method);
    let operands = || code().operands(site.op).iter().map(|&operand| code().body.uncast(operand));
    let forwards =
        || operands().any(|operand| !by_argument(program, code(), operand, Traits::BY_ARGUMENT).is_empty());
    if !call.is_call() {
        // A lambda or a small class can end up anywhere, so the method that makes it must be walked.
        let opens = on_op & Traits::OPENS;
        let wraps_argument = on_op.contains(Traits::CALLS_ARGUMENT) && forwards();
        return (opens, if wraps_argument { opens | Traits::CALLS_ARGUMENT } else { opens });
    }
    if (traits - on_op).contains(Traits::OPENS) && program.is_on_confined_part(call) {
        on_op |= traits & (Traits::OPENS | Traits::SIGNALS | Traits::TAKES);
    }
    if (traits - on_op).contains(Traits::OPENS) && program.passes_no_timeout(site, callee) {
        on_op |= traits & (Traits::OPENS | Traits::ORDERS);
    }
    if on_op.is_empty() || !traits.intersects(Traits::BY_ARGUMENT) {
        return (on_op, on_op);
    }
    let code = code();
    let is_task = |operand| match code.body.value(operand) {
        Value::Result(made) => match code.body.op(made.op).kind {
            OpKind::New(class) => {
                program.class_named(code.type_name(class)).is_some_and(|class| !program.is_visible(class))
            }
            kind => matches!(kind, OpKind::Lambda(_)),
        },
        _ => false,
    };
    // Only the caller can say which lock or which task it is, so the caller must be walked.
    if on_op.contains(Traits::LOCKS_ARGUMENT)
        || (traits.contains(Traits::OPENS | Traits::CALLS_ARGUMENT) && operands().any(is_task))
    {
        on_op |= Traits::OPENS;
    }
    (on_op, if forwards() { on_op } else { on_op - Traits::BY_ARGUMENT })
}
