//! What kind of thing an object is, by the model of the call that made it.

use std::net::IpAddr;

use super::fields::delegation;
use super::{Env, Heap, Number, Obj, Objs, Term};
use crate::lift::ir::OpIndex;
use crate::limits::{EVALUATION_DEPTH, WRAPPERS};
use crate::models::{BlockKind, Grows, Meaning, Role};
use crate::program::Code;
use crate::summary::Thread;

#[derive(Clone, Copy, Debug)]
pub struct Made {
    pub role: Role,
    /// What it wraps, runs or is a view of.
    pub of: Obj,
    pub count: Option<i64>,
    /// The allocation.
    pub made: Obj,
}

impl Made {
    pub fn is_bounded_queue(&self) -> bool {
        self.role == Role::HandOff || (self.role == Role::BoundedQueue && self.count != Some(i32::MAX.into()))
    }
}

impl<'p> Heap<'p> {
    /// The role that all known sources of the object agree on.
    pub fn role(&mut self, obj: Obj) -> Option<Made> {
        if let Some(role) = self.declared_role(obj) {
            return Some(Made { role, of: Obj::UNKNOWN, count: None, made: obj });
        }
        // Most objects have no role, which their first source shows, so the others are made on demand.
        let known = self.local_alternatives(obj);
        let origins = self.flow_of(obj).filter(|_| known.is_empty()).map(|flow| self.program.origins(flow));
        let sites = origins.iter().flat_map(|origins| origins.sites());
        let mut roles = known.into_iter().map(Ok).chain(sites.map(Err)).map(|source| {
            let made = source.unwrap_or_else(|site| self.made_at(site));
            self.own_role(made)
        });
        let first = roles.next()??;
        let (mut agreed, mut wrapped) = (first, Objs::new());
        for other in roles {
            let other = other.filter(|other| other.role == first.role)?;
            agreed.count = agreed.count.filter(|_| other.count == first.count);
            if first.role == Role::Wrapper && other.of != first.of {
                wrapped.push(other.of);
            }
        }
        if wrapped.into_iter().any(|other| self.are_of_different_threads(first.of, other)) {
            agreed.of = Obj::UNKNOWN;
        }
        Some(agreed)
    }

    /// Whether all that the object can be is known, and has this role.
    pub fn is_made_as(&mut self, obj: Obj, role: Role) -> bool {
        !self.definitions(obj).is_empty() && self.role(obj).is_some_and(|made| made.role == role)
    }

    /// Whether only one of the executors is known to be the UI thread's.
    fn are_of_different_threads(&mut self, one: Obj, other: Obj) -> bool {
        let mut is_ui = |executor| {
            self.nested(|heap| Some(heap.thread_of(executor, Thread::Unknown))) == Some(Thread::Ui)
        };
        is_ui(one) != is_ui(other)
    }

    /// The role that a model or an annotation gives to a field or a parameter.
    fn declared_role(&self, obj: Obj) -> Option<Role> {
        let program = self.program;
        let (annotations, parameter) = match self.term(self.bare(obj)) {
            Term::Static(field) if let Some(model) = program.field_model(field) => return model.role,
            Term::Static(field) | Term::Field(_, field) => (program.field_annotations(field), None),
            Term::Param(method, index, _) => {
                let method = program.method(method);
                (method.annotations(), Some(index.checked_sub((!method.is_static()).into())?))
            }
            _ => return None,
        };
        annotations.iter().filter(|annotation| annotation.parameter == parameter).find_map(|annotation| {
            match program.meaning(annotation)? {
                Meaning::UiExecutor => Some(Role::Ui),
                Meaning::BackgroundExecutor => Some(Role::Pool),
                _ => None,
            }
        })
    }

    /// The role of an allocation: by its factory, its constructor, or a superclass's.
    pub(super) fn own_role(&mut self, made: Obj) -> Option<Made> {
        let (env, op) = self.making_call(made)?;
        self.role_by_call(made, env, op).or_else(|| {
            // The arguments are worked out only if some constructor above has a role.
            let (program, first) = (self.program, self.code(env).callee_at(op)?.declared?);
            let above = |method| Some((program.code(method), delegation(program.code(method))?));
            std::iter::successors(above(first), |(code, op)| above(code.callee_at(*op)?.declared?))
                .take(EVALUATION_DEPTH.into())
                .find(|(code, op)| code.model_at(*op).is_some_and(|model| model.makes.is_some()))?;
            let chain = self.constructors(made, made);
            chain.into_iter().find_map(|env| self.role_by_call(made, env, delegation(self.code(env))?))
        })
    }

    /// The call of an allocation's constructor, or else the op that made it.
    pub(super) fn making_call(&self, made: Obj) -> Option<(Env, OpIndex)> {
        let (env, site) = self.allocation(made)?;
        Some(self.constructor_call(made).unwrap_or((env, site.op)))
    }

    fn role_by_call(&mut self, made: Obj, env: Env, op: OpIndex) -> Option<Made> {
        let makes = self.code(env).model_at(op)?.makes?;
        let of = makes.of.map_or(Obj::UNKNOWN, |operand| self.model_operand(env, op, operand));
        let of = self.left_of_sum(env, op, makes).unwrap_or(of);
        let count =
            makes.count.map(|operand| self.model_operand(env, op, operand)).and_then(|count| self.int(count));
        let made = Made { role: makes.role, of, count, made };
        Some(makes.grows.and_then(|grows| self.as_fixed_pool(made, env, op, grows)).unwrap_or(made))
    }

    /// For a stage that combines two futures, or an operator of a flow.
    pub fn second_source(&mut self, stage: Obj) -> Option<Obj> {
        let (env, op) = self.making_call(stage)?;
        let also = self.code(env).model_at(op)?.makes?.also?;
        Some(self.model_operand(env, op, also))
    }

    /// A pool grows only when its queue refuses a task, so one whose queue has room keeps its first threads.
    fn as_fixed_pool(&mut self, pool: Made, env: Env, op: OpIndex, grows: Grows) -> Option<Made> {
        let [from, queue] = [grows.from, grows.queue].map(|operand| self.model_operand(env, op, operand));
        let &[queue] = &self.definitions(queue)[..] else { return None };
        // A subclass may refuse tasks in order to make the pool grow, so only the queue's own constructor counts.
        let (queue_env, constructor) = self.making_call(queue)?;
        let queue = self.nested(|heap| heap.role_by_call(queue, queue_env, constructor))?;
        let least = self.int(from).map(|threads| threads.max(1));
        if least == Some(i32::MAX.into()) || self.program.is_resized(self.allocation(pool.made)?.1) {
            return None;
        }
        let count = match queue.role {
            Role::BoundedQueue if queue.is_bounded_queue() => least.filter(|_| least == pool.count),
            Role::BoundedQueue | Role::Queue => least,
            _ => return None,
        };
        Some(Made { role: Role::FixedPool, count: count.or(pool.count.filter(|&most| most == 1)), ..pool })
    }

    /// Whether the object is the running thread, or its looper.
    pub fn is_current_thread(&mut self, obj: Obj) -> bool {
        self.is_local(obj) && self.own_role(obj).is_some_and(|made| made.role == Role::Current)
    }

    pub fn int(&self, obj: Obj) -> Option<i64> {
        match self.term(obj) {
            Term::Int(Number(int)) => Some(int),
            _ => None,
        }
    }

    pub fn is_constant(&self, obj: Obj) -> bool {
        match self.term(self.bare(obj)) {
            Term::Static(field) => self.program.is_constant(field),
            term => matches!(term, Term::Int(_) | Term::Text(_) | Term::Class(_)),
        }
    }

    pub fn is_thread_class(&mut self, code: Code<'_>) -> bool {
        let program = self.program;
        let constructors = program
            .methods_of(program.owner(code.id))
            .map(|method| program.code(method))
            .filter(|code| code.method.is_constructor());
        let above = |code: &Code<'p>| Some(program.code(code.callee_at(delegation(*code)?)?.declared?));
        constructors
            .flat_map(|own| std::iter::successors(Some(own), above).take(EVALUATION_DEPTH.into()))
            .filter_map(|code| code.model_at(delegation(code)?)?.makes)
            .any(|makes| makes.role == Role::Thread)
    }

    /// `None` for a stream that is in memory, or of which nothing is known.
    pub fn kind_of_stream(&mut self, stream: Obj) -> Option<BlockKind> {
        let Some((_, made)) = self.unwrapped(stream) else {
            // As with a stream that is buffered unless it is already.
            let sources = self.local_alternatives(stream);
            let mut kinds = sources.iter().map(|&source| self.nested(|heap| heap.kind_of_stream(source)));
            let first = (sources.len() > 1).then(|| kinds.next())???;
            return kinds.all(|kind| kind == Some(first)).then_some(first);
        };
        match made.role {
            Role::Disk => Some(BlockKind::Disk),
            Role::Network => Some(self.kind_of_address(made.of)),
            _ => None,
        }
    }

    /// A URL leads to the network, unless it is known to be a file's, as those of class path resources are.
    pub fn kind_of_address(&mut self, address: Obj) -> BlockKind {
        let address =
            self.role(address).filter(|made| made.role == Role::Wrapper).map_or(address, |made| made.of);
        let source = if let Term::Element(all, _) = self.term(self.bare(address)) { all } else { address };
        let is_file = self.role(source).is_some_and(|made| made.role == Role::Disk);
        if is_file { BlockKind::Disk } else { BlockKind::Network }
    }

    /// Such text is parsed, and not looked up.
    pub fn is_numeric_address(&self, name: Obj) -> bool {
        matches!(self.term(self.bare(name)), Term::Text(text) if text.parse::<IpAddr>().is_ok())
    }

    /// Whether only the code that made the object can have attached anything to it.
    pub fn is_private(&mut self, object: Obj) -> bool {
        match self.term(self.bare(object)) {
            Term::Field(_, field) | Term::Static(field) => self.program.holds_bare_future(field),
            Term::Element(all, _) if let Some(field) = self.term(self.bare(all)).field() => {
                self.program.collects_bare_futures(field)
            }
            _ => self.is_local(object),
        }
    }

    /// The innermost object that `obj` wraps, and its role.
    pub fn unwrapped(&mut self, mut obj: Obj) -> Option<(Obj, Made)> {
        for _ in 0..2 * WRAPPERS {
            match self.role(obj)? {
                Made { role: Role::Wrapper, of, .. } => obj = of,
                made => return Some((obj, made)),
            }
        }
        None
    }
}
