//! A new future, latch or request that gets out only through a shared collection is signalled as its element.

use super::{Env, EnvData, Heap, Obj, Run, Term};
use crate::lift::ir::{Invoke, OpIndex, OpKind, ValueId};
use crate::limits::PUBLISHING_CALLS;
use crate::models::MethodModel;

/// The object also goes where it may be signalled under another name.
struct OtherSignaller;

impl Heap<'_> {
    /// The event as the threads see it that get it, or its owner, from the collection.
    pub fn as_pending_request(&mut self, event: Obj) -> Option<Obj> {
        if let Term::Field(request, field) = self.term(self.bare(event)) {
            let request =
                self.program.field_facts(field).is_owned.then(|| self.as_pending_request(request))??;
            return Some(self.field(request, field));
        }
        self.made_class(event).filter(|_| self.is_local(event) && self.role(event).is_none())?;
        let (env, site) = self.allocation(event)?;
        let element =
            self.only_keeper(env, self.code(env).body.op(site.op).result, PUBLISHING_CALLS).ok()??;
        self.path(element).all(|part| !self.is_local(part)).then_some(element)
    }

    /// Any element of the collection that the method, a helper or the caller that gets it back puts the value in.
    fn only_keeper(&mut self, env: Env, value: ValueId, depth: u8) -> Result<Option<Obj>, OtherSignaller> {
        let code = self.code(env);
        let is_timeout = |op| {
            code.model_at(op).is_some_and(MethodModel::can_signal)
                && code.body.block_at(op).is_unconditional()
        };
        let mut keeper = None;
        for (op, it) in code.body.indexed_ops() {
            let position = code.operands(op).iter().rposition(|&it| code.body.uncast(it) == value);
            let found = match (it.kind, position) {
                (_, None) | (OpKind::Branch(_), _) => None,
                (OpKind::Return, _) => self.keeper_in_caller(env, depth)?,
                (_, Some(0)) if is_timeout(op) => return Err(OtherSignaller),
                (OpKind::Call(_, Invoke::Virtual | Invoke::Special), Some(0)) => None,
                _ if code.model_at(op).is_some() => self.element_put_by(env, op, value),
                (_, Some(position)) => {
                    Some(self.keeper_in_helper(env, op, position, depth).ok_or(OtherSignaller)?)
                }
            };
            keeper = keeper.or(found);
        }
        Ok(keeper)
    }

    fn keeper_in_caller(&mut self, env: Env, depth: u8) -> Result<Option<Obj>, OtherSignaller> {
        match (self.term(self.env(env).call), depth.checked_sub(1)) {
            (Term::Local(caller, result), Some(depth)) => self.only_keeper(caller, result, depth),
            _ => Ok(None),
        }
    }

    fn keeper_in_helper(&mut self, env: Env, call: OpIndex, position: usize, depth: u8) -> Option<Obj> {
        let (code, depth) = (self.code(env), depth.checked_sub(1)?);
        let is_virtual = matches!(code.body.op(call).kind, OpKind::Call(_, Invoke::Virtual));
        let mut targets = code.callee_at(call)?.methods(is_virtual);
        let method = targets.next().filter(|_| targets.next().is_none())?;
        let parameter = self.program.method(method).body.parameter(position)?;
        let args = self.operands(env, call);
        let helper = self.intern_env(EnvData { method, args, run: Run::WALKED, call: Obj::UNKNOWN });
        self.only_keeper(helper, parameter, depth).ok()?
    }

    /// Any element of the collection that the op puts the value in.
    pub fn element_put_by(&mut self, env: Env, op: OpIndex, value: ValueId) -> Option<Obj> {
        let code = self.code(env);
        let container = code
            .filled_by(op)
            .filter(|_| code.inserted(op).any(|(inserted, _)| code.body.uncast(inserted) == value))?;
        let container = self.value(env, container);
        Some(self.any_element(container))
    }
}
