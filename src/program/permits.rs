//! Which code gives back a semaphore's permit that it has not taken.

use super::{Code, Flow, OpSite, Program};
use crate::models::{LockAction, LockMode, MethodModel};

pub struct Releaser {
    pub semaphore: Flow,
    /// Where it is made, if it is a task whose maker takes the permit for it.
    pub task: Option<OpSite>,
}

impl Program {
    /// The releases by a method that neither acquires the semaphore, nor is only called by those that do.
    pub fn permit_releasers(&self) -> impl Iterator<Item = Releaser> + '_ {
        let releases = self.calls_by_model(|model| action(Some(model)) == Some(LockAction::Release));
        releases.filter_map(|call| self.releaser(call.site()))
    }

    fn releaser(&self, site: OpSite) -> Option<Releaser> {
        let code = self.code(site.method);
        let semaphore = Flow::Value(site.method, *code.operands(site.op).first()?, false);
        let released = code.receiver_field(site.op);
        let acquires_itself = |code: Code<'_>| {
            code.body.indexed_ops().any(|(op, _)| {
                action(code.model_at(op)).is_some_and(|action| action != LockAction::Release)
                    && code.receiver_field(op).zip(released).is_none_or(|(taken, released)| taken == released)
            })
        };
        let acquires = |call: OpSite| {
            let code = self.code(call.method);
            let mut helpers = code.body.indexed_ops().filter_map(|(op, _)| code.callee_at(op)?.declared);
            acquires_itself(code) || helpers.any(|helper| acquires_itself(self.code(helper)))
        };
        if self.lambda_at(site).is_some() {
            return Some(Releaser { semaphore, task: None });
        }
        if acquires_itself(code) {
            return None;
        }
        if self.callers(site.method).next().is_none() || !self.callers(site.method).all(acquires) {
            return Some(Releaser { semaphore, task: None });
        }
        let task = self.lambda_for(site.method).filter(|&made| self.fate(made).is_handed_off)?;
        Some(Releaser { semaphore, task: Some(task) })
    }
}

fn action(model: Option<&MethodModel>) -> Option<LockAction> {
    model?.lock.filter(|lock| lock.mode == LockMode::Permit).map(|lock| lock.action)
}
