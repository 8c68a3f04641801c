//! Which thread an executor, a handler or a looper stands for.

use super::{EnvData, Heap, Obj, Objs, Run, Term};
use crate::lift::ir::Value;
use crate::limits::{GUESSED_TARGETS, NEARBY_CALLS};
use crate::models::{Operand, Role, RunsOn, ThreadKind};
use crate::program::{Code, Flow, MethodId, OpSite, Origin, Others};
use crate::summary::Thread;

impl<'p> Heap<'p> {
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
            self.call_of(env).filter(|_| self.program.returns_fresh(site.method))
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
