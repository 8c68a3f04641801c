//! A new future, latch or request that gets out only through a shared collection is signalled as its element.

use super::{Env, EnvData, Heap, Obj, Run, Term};
use crate::lift::ir::{Invoke, OpIndex, OpKind, Value, ValueId};
use crate::limits::PUBLISHING_CALLS;
use crate::models::MethodModel;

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
        let element = self.only_keeper(env, self.code(env).body.op(site.op).result, PUBLISHING_CALLS)?;
        self.path(element).all(|part| !self.is_local(part)).then_some(element)
    }

    /// Any element of the collection that the method, a helper or the caller that gets it back puts the value in.
    /// `None` if it also goes elsewhere, where there may be other signallers.
    fn only_keeper(&mut self, env: Env, value: ValueId, depth: u8) -> Option<Obj> {
        let code = self.code(env);
        let mut keeper = None;
        for (op, it) in code.body.indexed_ops() {
            let Some(position) = code.operands(op).iter().rposition(|&it| code.body.uncast(it) == value)
            else {
                continue;
            };
            let found = match (it.kind, code.callee_at(op)) {
                (OpKind::Return, _) => self.keeper_in_caller(env, depth),
                (OpKind::Branch(_), _) => None,
                (OpKind::Call(_, invoke), _) if position == 0 && invoke != Invoke::Static => {
                    // As a timeout does, which ends the wait by itself.
                    if code.model_at(op).is_some_and(MethodModel::can_signal)
                        && code.body.block_at(op).is_unconditional()
                    {
                        return None;
                    }
                    None
                }
                (_, Some(callee)) if callee.model().is_some() => self.element_put_by(env, op, value),
                _ => Some(self.keeper_in_helper(env, op, position, depth)?),
            };
            keeper = keeper.or(found);
        }
        keeper
    }

    fn keeper_in_caller(&mut self, env: Env, depth: u8) -> Option<Obj> {
        let Term::Local(caller, result) = self.term(self.env(env).call) else { return None };
        self.only_keeper(caller, result, depth.checked_sub(1)?)
    }

    fn keeper_in_helper(&mut self, env: Env, call: OpIndex, position: usize, depth: u8) -> Option<Obj> {
        let (code, depth) = (self.code(env), depth.checked_sub(1)?);
        let is_virtual = matches!(code.body.op(call).kind, OpKind::Call(_, Invoke::Virtual));
        let mut targets = code.callee_at(call)?.methods(is_virtual);
        let method = targets.next().filter(|_| targets.next().is_none())?;
        let parameter = self
            .program
            .method(method)
            .body
            .values
            .iter()
            .position(|&it| it == Value::Param(position as u8))?;
        let args = self.operands(env, call);
        let helper = self.intern_env(EnvData { method, args, run: Run::WALKED, call: Obj::UNKNOWN });
        self.only_keeper(helper, parameter as ValueId, depth)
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
