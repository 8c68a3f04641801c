//! A call that was meant to release a lock, but takes it again or releases another.

use crate::lift::ir::OpIndex;
use crate::models::{LockAction, LockMode};
use crate::program::Code;
use crate::summary::{Balance, Held, Lock, LockKind, Run, Term};

pub struct WrongRelease {
    pub op: OpIndex,
    /// `None` if it takes the held lock again.
    pub released: Option<Lock>,
}

/// For a lock that the method takes by a call of its own, and never releases.
pub fn find(code: Code<'_>, balance: &mut Balance<'_>, held: &Held) -> Option<WrongRelease> {
    let taken = held.at.op.filter(|&op| code.model_at(op).is_some_and(|model| model.lock.is_some()))?;
    let env = balance.heap.open_env(code.id, Run::WALKED);
    let mut mistakes = (taken + 1..code.body.ops.len() as OpIndex).filter_map(|op| {
        let effect = code.model_at(op)?.lock.filter(|lock| lock.mode != LockMode::Permit)?;
        let object = balance.heap.model_operand(env, op, effect.on);
        let lock = balance.heap.lock_of(effect, object)?;
        match effect.action {
            // Only a `finally` block shows that the second hold is not meant.
            LockAction::Acquire if lock == held.lock && code.is_in_handler(op) => {
                Some(WrongRelease { op, released: None })
            }
            LockAction::Release
                if balance.released.contains(&(lock, false)) && are_different(balance, lock, held.lock) =>
            {
                Some(WrongRelease { op, released: Some(lock) })
            }
            _ => None,
        }
    });
    mistakes.find(|mistake| code.body.leads(Some(taken), mistake.op, &[]))
}

/// Two modes of one lock, or the locks of two fields that each hold an object of their own.
fn are_different(Balance { heap, .. }: &Balance<'_>, a: Lock, b: Lock) -> bool {
    let own_field = |lock: Lock| match heap.term(heap.bare(lock.object)) {
        Term::Field(_, field) | Term::Static(field) => {
            heap.program.field_facts(field).is_owned.then_some(field)
        }
        _ => None,
    };
    match heap.is_same_lock(a, b) {
        true => {
            matches!([a.kind, b.kind], [LockKind::Read, LockKind::Write] | [LockKind::Write, LockKind::Read])
        }
        false => own_field(a).zip(own_field(b)).is_some_and(|(a, b)| a != b),
    }
}
