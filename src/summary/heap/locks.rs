//! The locks and events that objects stand for.

use super::{Env, EnvData, Heap, Obj, Objs, Run, Term};
use crate::lift::ir::{OpIndex, OpKind};
use crate::models::{LockEffect, LockMode, Role};
use crate::name::Name;
use crate::program::ClassId;
use crate::summary::{Lock, LockKind};

impl Heap<'_> {
    pub fn initialisation(&mut self, class: ClassId) -> Lock {
        Lock { object: self.intern(Term::Class(self.program.class_name(class))), kind: LockKind::Init }
    }

    /// What a synchronized method takes.
    pub fn own_monitor(&mut self, env: Env) -> Lock {
        let code = self.code(env);
        let object = if code.method.is_static() {
            self.intern(Term::Class(code.class_name()))
        } else {
            self.env(env).args[0]
        };
        Lock { object, kind: LockKind::Monitor }
    }

    /// For the call in `synchronized (x.getClass())`: the class that `x` is known to be, if an object can be of just that.
    pub(super) fn locked_class(&mut self, env: Env, call: OpIndex) -> Option<Name> {
        let code = self.code(env);
        let next = code.body.ops.get(call as usize + 1).filter(|next| next.kind == OpKind::MonitorEnter)?;
        let &[receiver] = code.operands(call) else { return None };
        if code.callee_at(call)?.member.name != "getClass"
            || code.body.operands(next) != [code.body.op(call).result]
        {
            return None;
        }
        let receiver = self.value(env, receiver);
        let class = self.type_of(receiver).filter(|&class| !self.program.hierarchy.is_general(class))?;
        self.program.class_named(class).filter(|&it| self.program.is_concrete(it)).map(|_| class)
    }

    /// Whether any code can get at the lock, and so an initialiser too: by a static field, or as a singleton's.
    pub fn is_global(&self, lock: Lock) -> bool {
        lock.kind.is_real()
            && (matches!(self.term(lock.object), Term::Class(_) | Term::Static(_))
                || self.home_of(lock.object).is_some())
    }

    /// The class from whose static field the object is reached.
    pub fn home_of(&self, object: Obj) -> Option<ClassId> {
        let field = match self.term(self.path(object).last()?) {
            Term::Static(field) => field,
            Term::This(class, _) => self.program.field_of_singleton(class)?,
            _ => return None,
        };
        self.program.field(field).class
    }

    /// The lock that a modelled call works on, if in this case it works on one.
    pub fn lock_of(&mut self, effect: LockEffect, object: Obj) -> Option<Lock> {
        if effect.if_role.is_some_and(|role| !self.is_made_as(object, role)) {
            return None;
        }
        if effect.unless_role.is_some() && self.role(object).map(|made| made.role) == effect.unless_role {
            return None;
        }
        Some(match effect.mode {
            LockMode::Monitor => Lock { object, kind: LockKind::Monitor },
            LockMode::Exclusive => self.explicit_lock(object, LockKind::Exclusive),
            LockMode::Read => self.explicit_lock(object, LockKind::Read),
            LockMode::Write => self.explicit_lock(object, LockKind::Write),
            LockMode::Permit => {
                self.role(object).filter(|made| made.role == Role::Semaphore && made.count == Some(1))?;
                Lock { object, kind: LockKind::Exclusive }
            }
        })
    }

    /// A view of a read-write lock is that lock, in the view's mode. One that may be either view is exclusive.
    pub fn explicit_lock(&mut self, object: Obj, kind: LockKind) -> Lock {
        self.view(object).or_else(|| self.chosen_view(object)).unwrap_or(Lock { object, kind })
    }

    fn chosen_view(&mut self, phi: Obj) -> Option<Lock> {
        let &[a, b] = &self.phi_inputs(phi)[..] else { return None };
        let (a, b) = (self.view(a)?, self.view(b)?);
        self.is_same_lock(a, b).then_some(Lock { kind: LockKind::Exclusive, ..a })
    }

    fn view(&mut self, object: Obj) -> Option<Lock> {
        match self.role(object).map(|made| (made.role, made.of))? {
            (Role::ReadView, object) => Some(Lock { object, kind: LockKind::Read }),
            (Role::WriteView, object) => Some(Lock { object, kind: LockKind::Write }),
            _ => None,
        }
    }

    /// `None` unless the queue is known to be able to get full, and something may then wait.
    pub fn room_in(&mut self, queue: Obj) -> Option<Obj> {
        let made = self.role(queue).filter(|made| made.is_bounded_queue())?.made;
        self.allocation(made).filter(|&(_, site)| self.program.is_room_awaited(site))?;
        let queue = self.event(queue);
        Some(self.intern(Term::Room(self.bare(queue))))
    }

    /// The object as waits and signals know it: the elements of a collection count as one.
    pub fn event(&mut self, object: Obj) -> Obj {
        match self.term(self.bare(object)) {
            Term::Element(container, _) => {
                let container = self.original_of(container).unwrap_or(container);
                let is_made = matches!(self.term(container), Term::Local(..));
                let container = if is_made { self.event(container) } else { container };
                self.any_element(container)
            }
            // What a call made is the same whether it is seen from inside the call or as its result.
            Term::Local(env, value)
                if self.env(env).call != Obj::UNKNOWN && self.env(env).run == Run::WALKED =>
            {
                let call = self.event(self.env(env).call);
                let env = self.intern_env(EnvData { args: Objs::new(), call, ..self.env(env).clone() });
                self.intern(Term::Local(env, value))
            }
            _ => object,
        }
    }

    /// The collection that a new one is a copy of, if a wait for its elements is as good as one for the original's.
    fn original_of(&mut self, copy: Obj) -> Option<Obj> {
        let (env, site) = self.allocation(copy)?;
        let (code, value) = (self.code(env), self.code(env).body.op(site.op).result);
        let mut inserted = code.insertions_into(value, usize::MAX).flat_map(|op| code.inserted(op));
        let (Some((original, true)), None) = (inserted.next(), inserted.next()) else { return None };
        // A task that has captured the copy is not in it, though it may be in the original.
        let sets_it_apart = |op: OpIndex| match (code.callee_at(op), code.operands(op)) {
            (Some(callee), &[receiver, _, ..]) if receiver == value => {
                callee.member.descriptor.ends_with(")Z") && code.filled_by(op).is_none()
            }
            (_, operands) => matches!(code.body.op(op).kind, OpKind::Lambda(_)) && operands.contains(&value),
        };
        let later = || site.op..code.body.ops.len() as OpIndex;
        // A second pass over a copy finds its tasks done, and what the original gets later is not in it.
        let is_pass = |&op: &OpIndex| {
            code.operands(op).first() == Some(&value)
                && code.model_at(op).is_some_and(|model| model.returns.is_some_and(|it| !it.element))
        };
        if later().any(|op| sets_it_apart(op) || code.filled_by(op) == Some(original))
            || later().filter(is_pass).count() > 1
        {
            return None;
        }
        let original = self.value(env, original);
        Some(self.bare(original)).filter(|&original| original != Obj::UNKNOWN)
    }
}
