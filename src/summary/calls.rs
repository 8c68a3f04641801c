//! Which calls a walk follows, and how it enters them.

use super::Traits;
use super::heap::{Certainty, Choice, EnvData, Obj, Objs, Run, Runner, Term};
use super::pairs::*;
use super::queue::Call;
use super::reach::{Step, UNREACHABLE, doubt_of_call};
use super::relevance::Positions;
use super::walk::{Point, Walk};
use crate::lift::descriptor;
use crate::lift::ir::{Invoke, MemberRef};
use crate::limits::{
    CONTEXTS, DOUBT, DOUBT_OF_GUESS, DOUBT_OF_RECURSION, DOUBT_OF_TASK, GUESSES, HELPER_DEPTH, UNROLLING,
};
use crate::models::ThreadKind;
use crate::program::{Callee, MethodId, OpSite};

/// A call with its operands known. It is an op's own, or one that a lambda or a model makes for it.
pub(super) struct Invocation<'c> {
    pub callee: &'c Callee,
    pub invoke: Invoke,
    pub args: Objs,
    pub result: Obj,
    pub route: Route,
}

/// How the walk got from an op to an invocation.
#[derive(Clone, Copy)]
pub(super) struct Route {
    /// The least certain choice on the way, and the receiver that it was made for.
    pub certainty: Certainty,
    pub receiver: Obj,
    /// Lambdas and models passed through, which must not go on for ever.
    pub hops: u8,
    /// The callee is a task or a lambda, which only this walk sees with these captures.
    pub is_task: bool,
    /// The op's result, where the callee may return a handle that is waited for.
    pub call: Obj,
}

impl Route {
    pub const DIRECT: Route = Route {
        certainty: Certainty::Certain,
        receiver: Obj::UNKNOWN,
        hops: 0,
        is_task: false,
        call: Obj::UNKNOWN,
    };

    fn through(self, choice: &Choice, receiver: Obj) -> Route {
        let (certainty, receiver) = if choice.certainty > self.certainty {
            (choice.certainty, receiver)
        } else {
            (self.certainty, self.receiver)
        };
        Route { certainty, receiver, hops: self.hops + 1, ..self }
    }
}

impl Walk<'_, '_> {
    /// Whether the call can lead to a pair that this walk answers for.
    pub(super) fn is_worth_a_look(&mut self, point: &Point, step: Step) -> bool {
        if step.traits.contains(Traits::CALLS_ARGUMENT) {
            return true;
        }
        let (frame, reach) = (self.frame(point.place.frame), &self.summariser.reach);
        let is_near = match self.horizon(&point.state.held, &frame) {
            Some((doubt, _)) => {
                let least = frame.doubt - doubt + u32::from(step.distance);
                least <= DOUBT
                    && (step.traits.contains(Traits::EVENT)
                        || self.is_neighbour(point, least)
                        || self.has_free_calls(&frame)
                        || reach.links_at(self.heap.env(frame.env).method, step.op).iter().any(|link| {
                            self.leads_to_goal(point, link.other, frame.doubt + u32::from(link.doubt))
                        }))
            }
            None => step.traits.contains(Traits::OPENS) || (frame.is_ordered && step.distance == 0),
        };
        let is_worth_it = is_near || self.tracks_classes(point.place.frame);
        self.summary.gaps.is_pruned |=
            !is_worth_it && step.distance != UNREACHABLE && !point.state.held.is_empty();
        is_worth_it
    }

    pub(super) fn call_op(&mut self, point: &Point, step: Step, callee: &Callee, invoke: Invoke) {
        if !self.is_worth_a_look(point, step) {
            return;
        }
        let frame = self.frame(point.place.frame);
        let links = self.summariser.reach.links_at(self.heap.env(frame.env).method, step.op);
        let code = self.heap.code(frame.env);
        if !point.state.held.is_empty()
            && callee.declared.is_none()
            && let Some((function, methods)) = self.heap.program.function_passed(code, step.op)
        {
            let function = self.heap.value(frame.env, function);
            let choices = self.heap.task_runners(function, methods);
            self.run_task(
                point,
                function,
                &choices,
                &[],
                Route { certainty: Certainty::Guess, receiver: function, ..Route::DIRECT },
            );
        }
        let needs_all = frame.is_ordered
            || step.traits.intersects(Traits::EVENT | Traits::CALLS_ARGUMENT | Traits::SIGNALS)
            || callee.model().is_some();
        let receiver = if invoke == Invoke::Virtual && (links.len() != 1 || callee.only_target().is_none()) {
            Positions::RECEIVER
        } else {
            Positions::default()
        };
        let needed = links.iter().fold(if needs_all { Positions::ALL } else { receiver }, |all, link| {
            all | self.summariser.relevant[link.other.index()]
        });
        let operand = |(index, &value)| {
            if needed.contains(index) { self.heap.operand(frame.env, value, step.op) } else { Obj::UNKNOWN }
        };
        let args: Objs = code.operands(step.op).iter().enumerate().map(operand).collect();
        let hands_off = callee.model().is_some_and(|model| model.runs.is_some() || model.awaits.is_some());
        let result = match self.heap.code(frame.env).body.op(step.op).result {
            _ if !hands_off => Obj::UNKNOWN,
            // A call that waits for its own task needs a handle, though it returns nothing.
            crate::lift::ir::UNKNOWN => args.last().copied().unwrap_or(Obj::UNKNOWN),
            result => self.heap.value(frame.env, result),
        };
        let gives_handle = step.traits.contains(Traits::ORDERS)
            && callee.declared.is_some_and(|method| self.heap.program.returns_handle(method));
        let call = if gives_handle {
            self.heap.intern(Term::Local(frame.env, code.body.op(step.op).result))
        } else {
            Obj::UNKNOWN
        };
        let invocation = Invocation { callee, invoke, args, result, route: Route { call, ..Route::DIRECT } };
        match step.traits.contains(Traits::REFINES) {
            true => self.dispatch(point, &invocation),
            false => self.invoke(point, &invocation),
        }
    }

    fn invoke(&mut self, point: &Point, invocation: &Invocation<'_>) {
        let callee = invocation.callee;
        if let Some(model) = callee.model() {
            self.apply(point, invocation, model);
        }
        if callee.is_replaced_by_model() {
            return;
        }
        match (invocation.invoke, callee.declared) {
            (Invoke::Virtual, _) => self.dispatch(point, invocation),
            (_, Some(method)) => {
                self.descend(point, method, Objs::from_slice(&invocation.args), invocation.route)
            }
            (_, None) => {}
        }
    }

    pub(super) fn dispatch(&mut self, point: &Point, invocation: &Invocation<'_>) {
        let Some((&receiver, rest)) = invocation.args.split_first() else { return };
        let (program, code) = (self.heap.program, self.heap.code(self.frame(point.place.frame).env));
        let choices = self.heap.dispatch(invocation.callee, receiver);
        let is_own_choice = invocation.route.hops == 0 && choices.len() > 1;
        let is_ruled_out = |choice: &Choice| match (&choice.runner, point.place.op) {
            (&Runner::Method(method), Some(op)) if is_own_choice => {
                code.rules_out_receiver(op, program.class_name(program.owner(method)))
            }
            _ => false,
        };
        for choice in choices.into_iter().filter(|choice| !is_ruled_out(choice)) {
            self.run_choice(
                point,
                &choice,
                rest,
                invocation.result,
                invocation.route.through(&choice, receiver),
            );
        }
    }

    /// Runs each method that `task` can stand for.
    pub(super) fn run_task(
        &mut self,
        point: &Point,
        task: Obj,
        choices: &[Choice],
        args: &[Obj],
        route: Route,
    ) {
        for choice in choices {
            self.run_choice(
                point,
                choice,
                args,
                Obj::UNKNOWN,
                Route { is_task: true, ..route.through(choice, task) },
            );
        }
    }

    fn run_choice(&mut self, point: &Point, choice: &Choice, rest: &[Obj], result: Obj, route: Route) {
        if route.hops > 2 * HELPER_DEPTH {
            return;
        }
        let with_receiver = || {
            let mut args = Objs::from_slice(&[choice.receiver]);
            args.extend_from_slice(rest);
            args
        };
        match &choice.runner {
            Runner::Method(method) => self.descend(point, *method, with_receiver(), route),
            &Runner::Model(MemberRef { owner, name, descriptor }) => {
                let callee = self.heap.program.callee_on(owner, name, descriptor);
                self.invoke(
                    point,
                    &Invocation { callee, invoke: Invoke::Virtual, args: with_receiver(), result, route },
                );
            }
            Runner::Lambda => {
                let Some((callee, invoke, mut args)) = self.heap.lambda_call(choice.receiver) else { return };
                args.extend_from_slice(rest);
                args.resize(
                    descriptor::parameters(&callee.member.descriptor).count()
                        + usize::from(invoke != Invoke::Static),
                    Obj::UNKNOWN,
                );
                if let Some(method) = callee.declared.filter(|_| invoke == Invoke::Static) {
                    let caller = self.heap.code(self.frame(point.place.frame).env).class.name;
                    let is_same_thread = !matches!(self.frame(point.place.frame).via, Via::HandOff { .. });
                    self.use_class(point, self.heap.program.owner(method), is_same_thread.then_some(caller));
                }
                self.invoke(
                    point,
                    &Invocation { callee, invoke, args, result, route: Route { is_task: true, ..route } },
                );
            }
        }
    }

    fn descend(&mut self, point: &Point, method: MethodId, mut args: Objs, route: Route) {
        let (program, reach) = (self.heap.program, &self.summariser.reach);
        // Classes that were compiled against different versions can call an instance method as a static one.
        if args.is_empty() && !program.method(method).is_static() {
            return;
        }
        let (caller, traits, distance) =
            (self.frame(point.place.frame), reach.traits(method), reach.distance(method));
        let passes_task = traits.contains(Traits::CALLS_ARGUMENT) && self.passes_task(method, &args);
        let tracks_classes = self.tracks_classes(point.place.frame);
        if (distance == UNREACHABLE && !passes_task && !tracks_classes)
            || !program.has_body(method)
            || program.marks(method).is_skipped
        {
            return;
        }
        let guesses = match route.certainty {
            Certainty::Certain | Certainty::Sole => 0,
            Certainty::Guess | Certainty::Remote => 1,
        };
        let code = self.heap.code(caller.env);
        let of_call = point.place.op.map_or(0, |op| doubt_of_call(program, code.call_site(op), method));
        let turns = self.turns(point.place, method, if caller.is_ordered { 16 * UNROLLING } else { 8 });
        if turns >= if caller.is_ordered { UNROLLING } else { 2 } {
            return;
        }
        let doubt = caller.doubt
            + u32::from(turns > 0 && !caller.is_ordered) * DOUBT_OF_RECURSION
            + of_call
            + guesses * DOUBT_OF_GUESS
            + u32::from(route.certainty == Certainty::Remote);
        let marks = program.marks(method);
        let has_local_receiver = caller.is_ordered
            && !program.method(method).is_static()
            && self.heap.allocation(args[0]).is_some();
        // A task that it starts and waits for may need what is held here.
        let waits_for_task = traits.contains(Traits::ORDERS)
            && !point.state.held.is_empty()
            && self.summariser.goals.waits_at_once(method);
        let needs_caller = passes_task
            || (route.call != Obj::UNKNOWN && caller.is_ordered)
            || has_local_receiver
            || (route.is_task && guesses == 0)
            || traits.contains(Traits::LOCKS_ARGUMENT)
            || waits_for_task;
        let is_own = caller.is_own && (!marks.is_entry || needs_caller || self.is_exhaustive);
        let is_free;
        let is_worth_it = match self.horizon(&point.state.held, &caller) {
            Some((base_doubt, base_guesses)) => {
                let rest = if passes_task { 0 } else { u32::from(distance) };
                let is_near =
                    doubt - base_doubt + rest <= DOUBT && caller.guesses + guesses - base_guesses <= GUESSES;
                // An entry point on the UI thread is walked as that anyway.
                let is_covered = !is_own
                    && marks.thread == Some(ThreadKind::Ui)
                    && !caller.is_lockless
                    && point.state.held.iter().all(|held| Some(held.lock) == Thread::Ui.queue());
                self.summary.gaps.is_pruned |= !is_near && distance != UNREACHABLE;
                is_free = !tracks_classes
                    && (!passes_task || doubt - base_doubt > DOUBT_OF_TASK)
                    && !self.is_exhaustive
                    && !caller.is_lockless
                    && !self.is_neighbour(point, doubt - base_doubt + rest)
                    && !self.leads_to_goal(point, method, doubt);
                (is_near && !is_covered && (!is_free || self.has_free_calls(&caller))) || tracks_classes
            }
            None => {
                is_free = doubt > DOUBT && !tracks_classes && !caller.is_ordered;
                let opens =
                    traits.contains(Traits::OPENS) || passes_task || (caller.is_ordered && distance == 0);
                (is_own && opens) || tracks_classes
            }
        };
        if !is_worth_it {
            return;
        }
        let is_lockless = caller.is_lockless || (marks.is_lockless && is_own);
        let is_non_blocking = caller.is_non_blocking || marks.is_non_blocking;
        let declaration = program.method(method);
        args.resize(declaration.parameter_count.into(), Obj::UNKNOWN);
        let relevant =
            if caller.is_ordered { Positions::ALL } else { self.summariser.relevant[method.index()] };
        for (index, arg) in args
            .iter_mut()
            .enumerate()
            .filter(|(index, arg)| **arg == Obj::UNKNOWN || !relevant.contains(*index))
        {
            *arg = self.heap.intern(Term::Param(method, index as u8, Run::WALKED));
        }
        if !declaration.is_static() {
            args[0] = self.heap.narrow(args[0], program.class_name(program.owner(method)));
        }
        let frame = Frame {
            caller: Some(point.place),
            env: self.heap.intern_env(EnvData { method, args, run: Run::WALKED, call: route.call }),
            via: Via::Call { certainty: route.certainty, receiver: route.receiver },
            depth: caller.depth + 1,
            doubt,
            guesses: caller.guesses + guesses,
            is_own,
            is_non_blocking,
            is_lockless,
            ..caller
        };
        self.enqueue(Call {
            frame,
            is_free,
            held: HeldSet::from_slice(&point.state.held),
            thread: point.state.thread,
            epoch: point.epoch,
        });
    }

    /// Whether an argument is a lambda or an object whose own methods can reach a lock.
    fn passes_task(&mut self, method: MethodId, args: &[Obj]) -> bool {
        let (program, reach) = (self.heap.program, &self.summariser.reach);
        let reaches = |method| reach.distance(method) != UNREACHABLE;
        args.iter().skip(usize::from(!program.method(method).is_static())).any(|&arg| {
            let made = self.heap.definitions(arg).first().and_then(|&made| self.heap.allocation(made));
            match made.map(|(_, site)| (site, program.lambda_at(site))) {
                Some((site, Some(_))) => reach.step(site.method, site.op).is_some(),
                None if !matches!(self.heap.term(self.heap.bare(arg)), Term::This(..)) => false,
                _ => {
                    self.heap.role(arg).is_some_and(|made| made.of != Obj::UNKNOWN)
                        || self.heap.type_of(arg).is_some_and(|class| {
                            !program.hierarchy.is_general(class)
                                && program
                                    .class_named(class)
                                    .is_some_and(|class| program.methods_of(class).any(reaches))
                        })
                }
            }
        })
    }

    /// How often the method is among the last `depth` calls on the way to `place`.
    fn turns(&self, place: Place, method: MethodId, depth: usize) -> usize {
        let frames = self.summary.stack(place).take(depth).map(|place| self.summary.frame(place.frame));
        frames
            .filter(|frame| {
                !matches!(frame.via, Via::HandOff { .. } | Via::Callback)
                    && self.heap.env(frame.env).method == method
            })
            .count()
    }

    /// A lambda that gets out is an entry point, with what it captured here.
    pub(super) fn lambda_op(&mut self, point: &Point, site: OpSite) {
        let program = self.heap.program;
        let frame = self.frame(point.place.frame);
        let Some((lambda, _)) = program.lambda_at(site).filter(|_| frame.is_own && !self.is_exhaustive)
        else {
            return;
        };
        let declared = program.thread_of_callback(lambda.interface, lambda.name, lambda.descriptor);
        let fate = program.fate(site);
        if !fate.escapes() && (declared.is_none() || fate.is_handed_off) {
            return;
        }
        let thread = match declared {
            Some(ThreadKind::Ui) => Thread::Ui,
            Some(ThreadKind::Background) => Thread::Background,
            _ => Thread::Unknown,
        };
        let receiver =
            self.heap.intern(Term::Local(frame.env, program.method(site.method).body.op(site.op).result));
        if let Some(start) = self.start_strand(point, Via::Callback, thread, &[]) {
            self.run_task(
                &start,
                receiver,
                &[Choice { runner: Runner::Lambda, receiver, certainty: Certainty::Certain }],
                &[],
                Route::DIRECT,
            );
        }
    }

    /// The first point of another thread, which holds none of this one's locks but the `ends` that it will cause.
    pub(super) fn start_strand(
        &mut self,
        point: &Point,
        via: Via,
        thread: Thread,
        ends: &[Obj],
    ) -> Option<Point> {
        let caller = self.frame(point.place.frame);
        let is_ordered = caller.is_ordered && via != Via::Callback;
        // A task whose handle stays in this call is waited for from here only.
        let is_awaited_here = !point.state.held.is_empty() && ends.iter().any(|&end| self.heap.is_local(end));
        let situation = (
            if is_awaited_here { Some(point.place) } else { point.epoch.filter(|_| is_ordered) },
            caller.env,
        );
        let earlier = self
            .started
            .entry(OpSite { method: self.heap.env(caller.env).method, op: point.place.op? })
            .or_default();
        if earlier.contains(&situation)
            || earlier.len() >= CONTEXTS[usize::from(!is_ordered && caller.guesses > 0)]
        {
            return None;
        }
        earlier.push(situation);
        let frame = Frame {
            caller: Some(point.place),
            via,
            is_lockless: false,
            is_non_blocking: false,
            is_own: true,
            is_ordered,
            ..caller
        };
        let place = Place { frame: self.add_frame(frame), ..point.place };
        let hold =
            |&object| Held { lock: Lock { object, kind: LockKind::Event }, at: place, how: Hold::Taken };
        let state =
            super::flow::State { held: ends.iter().map(hold).collect(), thread, facts: Default::default() };
        let is_unrepeatable = self.heap.program.runs_once(self.heap.env(self.frame(caller.root).env).method);
        let epoch =
            if is_ordered || is_awaited_here { Some(place) } else { point.epoch.filter(|_| is_unrepeatable) };
        let mut start = Point { place, state, epoch };
        // The task cannot end before its queue has let it begin.
        if let Some(queue) = thread.queue().filter(|_| !ends.is_empty()) {
            self.want(&start, queue);
        }
        self.hold_queue(&mut start);
        Some(start)
    }
}
