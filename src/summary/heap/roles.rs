//! What kind of thing an object is, by the model of the call that made it.

use std::net::IpAddr;

use super::fields::delegation;
use super::{Env, EnvData, Heap, Number, Obj, Objs, Run, Term};
use crate::lift::ir::{OpIndex, Value};
use crate::limits::{EVALUATION_DEPTH, GUESSED_TARGETS, NEARBY_CALLS, WRAPPERS};
use crate::models::{BlockKind, Grows, Meaning, Operand, Role, RunsOn, ThreadKind};
use crate::program::{Code, Flow, MethodId, OpSite, Origin, Others};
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
    fn making_call(&self, made: Obj) -> Option<(Env, OpIndex)> {
        let (env, site) = self.allocation(made)?;
        Some(self.constructor_call(made).unwrap_or((env, site.op)))
    }

    fn role_by_call(&mut self, made: Obj, env: Env, op: OpIndex) -> Option<Made> {
        let makes = self.code(env).model_at(op)?.makes?;
        let of = makes.of.map_or(Obj::UNKNOWN, |operand| self.model_operand(env, op, operand));
        let count =
            makes.count.map(|operand| self.model_operand(env, op, operand)).and_then(|count| self.int(count));
        let made = Made { role: makes.role, of, count, made };
        Some(makes.grows.and_then(|grows| self.as_fixed_pool(made, env, op, grows)).unwrap_or(made))
    }

    /// For a stage that combines two futures.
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

    /// The thread that an executor, handler, looper or thread stands for, as seen from `current`.
    pub fn thread_of(&mut self, executor: Obj, current: Thread) -> Thread {
        let Some((obj, made)) = self.unwrapped(executor) else {
            if self.is_only_given_ui(executor) {
                return Thread::Ui;
            }
            return self
                .nested(|heap| heap.thread_of_forwarder(executor, current))
                .unwrap_or(Thread::Unknown);
        };
        match made.role {
            Role::Ui => Thread::Ui,
            Role::Serial => Thread::Serial(self.queue_name(obj, made.made)),
            Role::Pool | Role::FixedPool if made.count == Some(1) => {
                Thread::Serial(self.queue_name(obj, made.made))
            }
            Role::Pool | Role::FixedPool | Role::Thread => Thread::Background,
            Role::CurrentLooper if self.is_of_executor(current) => Thread::Unknown,
            Role::Current | Role::CurrentLooper => match self.allocation(made.made) {
                Some((env, site)) if self.env(env).run == Run::PAST => {
                    if self.ran_on_ui(site.method, NEARBY_CALLS) { Thread::Ui } else { Thread::Unknown }
                }
                _ => current,
            },
            Role::Direct => current,
            _ => Thread::Unknown,
        }
    }

    /// Whether it wraps a parameter for which all calls in the program pass the UI thread's looper or the like.
    fn is_only_given_ui(&mut self, executor: Obj) -> bool {
        let Some((method, index)) = self.wrapped_parameter(executor) else { return false };
        let (program, origins) = (self.program, self.program.origins(Flow::Parameter(method, index, false)));
        let mut is_ui = |site| {
            let made = self.made_at(site);
            self.unwrapped(made).is_some_and(|(_, made)| made.role == Role::Ui)
        };
        origins.others < Others::Any
            && !origins.list.is_empty()
            && origins.list.iter().all(|&origin| matches!(origin, Origin::Made(site) if is_ui(site)))
            && !program.is_given_unknown(method, index)
    }

    fn wrapped_parameter(&mut self, wrapper: Obj) -> Option<(MethodId, u8)> {
        let made = self.role(wrapper).filter(|made| made.role == Role::Wrapper)?;
        if let Term::Param(method, index, _) = self.term(self.bare(made.of)) {
            return Some((method, index));
        }
        // A constructor that ran in the past has no arguments.
        let (env, op) = self.making_call(made.made)?;
        let code = self.code(env);
        let Value::Param(index) = code.body.value(code.operand(op, code.model_at(op)?.makes?.of?)?) else {
            return None;
        };
        Some((code.id, index))
    }

    /// Whether it is the one thread of an executor, as against a thread that runs a looper.
    fn is_of_executor(&mut self, thread: Thread) -> bool {
        let Thread::Serial(queue) = thread else { return false };
        let class = self.role(queue).and_then(|made| self.type_of(made.made));
        class.is_some_and(|class| !self.program.is_thread_type(class))
    }

    /// An executor such as `handler::post`, or a class that does the same, stands for where it sends its task.
    fn thread_of_forwarder(&mut self, executor: Obj, current: Thread) -> Option<Thread> {
        let made = self.only_allocation(executor)?;
        let lambda = self.lambda_call(made);
        let is_lambda = lambda.is_some();
        let (callee, mut args) = match lambda {
            Some((callee, _, args)) => (callee, args),
            None => (self.program.task_taker(self.made_class(made)?)?, Objs::from_elem(executor, 1)),
        };
        let (runs, on) = match (
            callee.model().filter(|_| callee.is_replaced_by_model()).and_then(|model| model.runs.as_ref()),
            callee.declared,
        ) {
            (Some(runs), _) => (runs, args.first().copied()),
            (None, method) => {
                let code = self.program.code(method?);
                let mut calls = code
                    .body
                    .indexed_ops()
                    .filter_map(|(op, _)| Some((op, code.model_at(op)?.runs.as_ref()?)));
                let (op, runs) = calls
                    .next()
                    .filter(|&(op, _)| calls.next().is_none() && code.body.block_at(op).is_unconditional())?;
                let task = code.operand(op, runs.task).map(|task| code.body.value(task));
                if !is_lambda && !matches!(task, Some(Value::Param(_))) {
                    return None;
                }
                args.resize(code.method.parameter_count.into(), Obj::UNKNOWN);
                let env =
                    self.intern_env(EnvData { method: code.id, args, run: Run::PAST, call: Obj::UNKNOWN });
                (runs, code.operands(op).first().map(|&receiver| self.value(env, receiver)))
            }
        };
        match runs.on {
            RunsOn::Ui | RunsOn::UiOrCaller => Some(Thread::Ui),
            RunsOn::Executor(operand) if operand == Operand::default() => Some(self.thread_of(on?, current)),
            _ => None,
        }
    }

    /// The code of the lambdas and objects that were passed to the call which made the executor.
    pub fn code_given_to(&mut self, executor: Obj) -> Vec<Code<'p>> {
        let program = self.program;
        let call = self.role(executor).and_then(|made| self.making_call(made.made));
        let mut methods = Vec::new();
        for argument in call.map(|(env, op)| self.operands(env, op)).unwrap_or_default() {
            match self.lambda_call(argument) {
                Some((callee, ..)) => methods.extend(callee.declared),
                None => methods.extend(
                    self.made_class(argument)
                        .and_then(|class| program.class_named(class))
                        .into_iter()
                        .flat_map(|class| program.methods_of(class)),
                ),
            }
        }
        methods.into_iter().map(|method| program.code(method)).collect()
    }

    /// An injected executor goes by the name that it has where it was made.
    fn queue_name(&mut self, obj: Obj, made: Obj) -> Obj {
        match self.term(made) {
            Term::Local(env, value)
                if self.definitions(obj).is_empty() && self.possible_allocations(obj).0.len() == 1 =>
            {
                match self.factory_calls_of(obj, self.env(env).method)[..] {
                    [] => self.value(env, value),
                    [call] => self.at_home(call),
                    _ => self.bare(obj),
                }
            }
            _ => self.bare(obj),
        }
    }

    /// If `maker` makes an object for each of several calls: those that this one can come from.
    fn factory_calls_of(&self, obj: Obj, maker: MethodId) -> Vec<OpSite> {
        let program = self.program;
        let is_shared = program.returns_fresh(maker) && program.callers(maker).nth(1).is_some();
        self.flow_of(obj).filter(|_| is_shared).map_or(Vec::new(), |flow| program.calls_behind(flow, maker))
    }

    /// Whether two different calls of one factory have made the objects.
    pub fn are_of_different_calls(&self, a: Obj, b: Obj) -> bool {
        let call_of = |obj| {
            let (env, site) = self.allocation(obj)?;
            let Term::Local(caller, result) = self.term(self.env(env).call) else { return None };
            self.program.returns_fresh(site.method).then(|| (self.env(caller).method, result))
        };
        call_of(a).zip(call_of(b)).is_some_and(|(a, b)| a != b)
    }

    /// Whether the method runs on the UI thread by its own mark, or by those of all its callers.
    fn ran_on_ui(&self, method: MethodId, depth: u8) -> bool {
        let program = self.program;
        if let Some(thread) = program.marks(method).thread {
            return thread == ThreadKind::Ui;
        }
        let is_ui = |method| program.marks(method).thread == Some(ThreadKind::Ui);
        // A framework makes an object on the thread on which it calls that object back.
        if program.method(method).is_constructor() && program.methods_of(program.owner(method)).any(is_ui) {
            return true;
        }
        let callers: Vec<_> = program.callers(method).take(GUESSED_TARGETS + 1).collect();
        depth > 0
            && (1..=GUESSED_TARGETS).contains(&callers.len())
            && callers
                .iter()
                .all(|&call| program.lambda_at(call).is_none() && self.ran_on_ui(call.method, depth - 1))
    }
}
