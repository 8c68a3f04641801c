//! What a modelled call means to a walk: locks, waits, hand-offs and class initialisation.

use super::Traits;
use super::calls::{Invocation, Route};
use super::heap::{Choice, Obj, Objs, Runner, Term};
use super::pairs::*;
use super::walk::{Point, Walk};
use crate::lift::ir::{Invoke, OpIndex};
use crate::limits::{PROPERTY_DEPTH, STAGES, TOLERABLE_WAIT};
use crate::models::{
    self, Awaits, BlockKind, Blocks, LockAction, LockMode, MethodModel, Names, Operand, Role, Runs, RunsOn,
};
use crate::name::Name;
use crate::program::{ClassId, operand_index};

enum Duration {
    Brief,
    Unknown,
    Long,
    Endless,
}

impl Walk<'_, '_> {
    pub(super) fn apply(&mut self, point: &Point, call: &Invocation<'_>, model: &MethodModel) {
        if !call.callee.is_replaced_by_model() {
            // An executor of the program's own has code to follow, but only the model sees the task arrive.
            let is_executor =
                |runs: &&Runs| matches!(runs.on, RunsOn::Executor(_)) && runs.task != Operand::default();
            return model.runs.iter().filter(is_executor).for_each(|runs| self.hand_off(point, call, runs));
        }
        let lock = model.lock.and_then(|effect| {
            let object = self.operand(call, effect.on);
            Some((self.heap.lock_of(effect, object)?, effect.action))
        });
        let mut inside = std::borrow::Cow::Borrowed(point);
        if let Some((lock, action @ (LockAction::Acquire | LockAction::During))) = lock {
            self.want(point, lock);
            if action == LockAction::During && model.runs.is_some() {
                self.heap.hold(&mut inside.to_mut().state.held, lock, point.place, Hold::Taken);
            }
        }
        let is_mutex = lock.is_some() && model.lock.is_some_and(|effect| effect.mode == LockMode::Permit);
        if let Some(runs) = &model.runs {
            self.hand_off(&inside, call, runs);
        }
        if model.blocks.is_some() || model.awaits.is_some() {
            self.block(point, call, model.blocks, model.awaits.filter(|_| !is_mutex));
        }
        if let Some(operand) = model.signals.filter(|_| !is_mutex) {
            let object = self.operand(call, operand);
            self.signal(point, object);
        }
        // Beside the name, a `false` is the flag that says not to.
        let initialises =
            model.initialises.filter(|_| call.args.iter().all(|&arg| self.heap.int(arg) != Some(0)));
        if let Some(class) =
            initialises.map(|operand| self.operand(call, operand)).and_then(|name| self.class_named_by(name))
        {
            self.use_class(point, class, None);
        }
    }

    fn operand(&mut self, call: &Invocation<'_>, operand: Operand) -> Obj {
        let object = match operand_index(operand, call.invoke != Invoke::Static, call.args.len()) {
            Some(index) => call.args[index],
            None if operand.place == models::Place::Result => call.result,
            None => Obj::UNKNOWN,
        };
        if operand.element { self.heap.any_element(object) } else { object }
    }

    fn hand_off(&mut self, point: &Point, call: &Invocation<'_>, runs: &Runs) {
        if matches!(runs.on, RunsOn::Executor(Operand { place: models::Place::This, .. }))
            && self.runs_own_executor(point, call)
        {
            return;
        }
        let task = self.operand(call, runs.task);
        if runs.getters {
            return self.call_getters(point, task, &runs.methods, call.route, PROPERTY_DEPTH);
        }
        let current = point.state.thread;
        let thread = match runs.on {
            RunsOn::Caller => None,
            RunsOn::UiOrCaller if current == Thread::Ui => None,
            RunsOn::Ui | RunsOn::UiOrCaller => Some(Thread::Ui),
            RunsOn::Background => Some(Thread::Background),
            RunsOn::Unknown => Some(Thread::Unknown),
            RunsOn::Executor(operand) => {
                let executor = self.operand(call, operand);
                let is_direct =
                    self.heap.unwrapped(executor).is_some_and(|(_, made)| made.role == Role::Direct);
                (!is_direct).then(|| self.heap.thread_of(executor, current))
            }
        };
        if thread.is_some() && (!self.frame(point.place.frame).is_own || self.is_exhaustive) {
            return;
        }
        let choices = match runs.if_declared {
            true => self.heap.runners_by_type(task, &runs.methods),
            false => self.heap.task_runners(task, &runs.methods),
        };
        let known = |operand: &Operand| {
            if operand.place == models::Place::Result { Obj::UNKNOWN } else { self.operand(call, *operand) }
        };
        let args: Objs = runs.with.iter().map(known).collect();
        let Some(thread) = thread else { return self.run_task(point, task, &choices, &args, call.route) };
        let handle = runs.handle.map_or(Obj::UNKNOWN, |operand| self.operand(call, operand));
        let is_awaitable = handle != task
            || runs.task == Operand::default()
            || self.heap.role(task).is_some()
            || runs.handle.is_some_and(|handle| handle.place == models::Place::Result);
        let mut ends = if is_awaitable { self.names_of_handle(point, handle) } else { Objs::new() };
        let via = Via::HandOff { thread, handle: ends.last().copied().unwrap_or(Obj::UNKNOWN) };
        // A future that a thread was made around ends with that thread.
        let inner = self.heap.role(task).map(|made| made.of).filter(|&inner| inner != Obj::UNKNOWN);
        ends.extend(
            inner.filter(|&inner| self.heap.role(inner).is_some_and(|made| made.role == Role::Wrapper)),
        );
        if let Some(start) = self.start_strand(point, via, thread, &ends) {
            self.run_task(&start, task, &choices, &args, Route { hops: call.route.hops, ..Route::DIRECT });
        }
    }

    fn call_getters(&mut self, point: &Point, object: Obj, names: &Names, route: Route, depth: u8) {
        let (program, Some(class)) = (self.heap.program, self.heap.type_of(object)) else { return };
        for property in program.properties(class, names) {
            let getter = program.method(property.getter);
            let callee = program.callee_on(class, getter.name, getter.descriptor);
            let args = Objs::from_slice(&[object]);
            self.dispatch(
                point,
                &Invocation {
                    callee,
                    invoke: Invoke::Virtual,
                    args,
                    result: Obj::UNKNOWN,
                    route: Route { hops: route.hops + 1, ..route },
                },
            );
            if let Some(part) = property.part.filter(|_| depth > 1) {
                let held = self.heap.field(object, part.field);
                let held = if part.is_element { self.heap.any_element(held) } else { held };
                let held = self.heap.narrow(held, part.class);
                self.call_getters(point, held, names, route, depth - 1);
            }
        }
    }

    /// Follows an executor of the program's own that runs its task or passes it on. Returns whether it is one.
    fn runs_own_executor(&mut self, point: &Point, call: &Invocation<'_>) -> bool {
        let Some((&executor, args)) = call.args.split_first() else { return false };
        let is_modelled = call.callee.is_replaced_by_model();
        if is_modelled && self.heap.definitions(executor).is_empty() {
            return false;
        }
        let choices = self.heap.dispatch(call.callee, executor);
        let shows_its_way = |choice: &Choice| match choice.runner {
            Runner::Method(method) => self.summariser.reach.traits(method).contains(Traits::CALLS_ARGUMENT),
            Runner::Lambda => true,
            Runner::Model(_) => false,
        };
        let is_own = !choices.is_empty() && choices.iter().all(shows_its_way);
        if is_own && is_modelled {
            self.run_task(point, executor, &choices, args, call.route);
        }
        is_own
    }

    /// The handle, and if it is put in a collection here, that collection's elements.
    fn names_of_handle(&mut self, point: &Point, handle: Obj) -> Objs {
        let own = Some(self.heap.event(handle)).filter(|&handle| handle != Obj::UNKNOWN);
        own.into_iter().chain(self.as_element(point, handle)).collect()
    }

    /// Any element of the first collection that this frame puts its new object in.
    fn as_element(&mut self, point: &Point, object: Obj) -> Option<Obj> {
        let (env, site) =
            self.heap.allocation(object).filter(|&(env, _)| env == self.frame(point.place.frame).env)?;
        let code = self.heap.code(env);
        let value = code.body.op(site.op).result;
        let container = (site.op..code.body.ops.len() as OpIndex).find_map(|op| {
            code.filled_by(op)
                .filter(|_| code.inserted(op).any(|(inserted, _)| code.body.uncast(inserted) == value))
        })?;
        let container = self.heap.value(env, container);
        Some(self.heap.any_element(container))
    }

    fn block(
        &mut self,
        point: &Point,
        call: &Invocation<'_>,
        blocks: Option<Blocks>,
        awaits: Option<Awaits>,
    ) {
        let on = awaits.map(|awaits| self.operand(call, awaits.on));
        let is_future =
            call.callee.model().is_some_and(|model| model.returns.is_none() && model.lock.is_none());
        if on.is_some_and(|on| is_future && (point.state.facts.is_done(on) || self.heap.is_done(on))) {
            return;
        }
        let mut waiting = point.clone();
        let released = on
            .zip(awaits.and_then(|awaits| awaits.releases))
            .and_then(|(on, mode)| self.release_for_wait(&mut waiting, call, on, mode));
        if let Some(own) = on.filter(|&on| released.is_none() && self.heap.is_current_thread(on)) {
            waiting.state.held.edit().push(Held {
                lock: Lock { object: own, kind: LockKind::Event },
                at: point.place,
                how: Hold::Taken,
            });
        }
        let duration = blocks.map_or(Duration::Endless, |blocks| self.duration(call, blocks));
        let event = on
            .map(|on| self.heap.event(on))
            .filter(|&event| event != Obj::UNKNOWN && matches!(duration, Duration::Endless));
        let is_final = !self.heap.program.needs_own_lock(call.callee);
        let sources = event.map(|event| self.sources_of_stage(event)).unwrap_or_default();
        let handles = event.iter().chain(&sources).filter(|_| is_final);
        self.summary.joins.extend(handles.map(|&handle| Join { handle, at: point.place }));
        let is_reportable =
            !matches!(duration, Duration::Brief) && !self.frame(point.place.frame).is_non_blocking;
        let blocking = blocks.filter(|_| is_reportable).and_then(|blocks| {
            let kind = self.block_kind(call, blocks)?;
            let is_private = kind == BlockKind::Callbacks
                && call.args.first().is_some_and(|&future| self.heap.is_private(future));
            Some(Blocking {
                kind,
                call: call.callee.member,
                may_be_brief: matches!(duration, Duration::Unknown),
                is_private,
            })
        });
        if event.is_some() || blocking.is_some() {
            self.record(&waiting, event.map(|object| Lock { object, kind: LockKind::Event }), blocking);
        }
        let as_pending = event.and_then(|event| self.as_pending_request(point, event));
        for object in sources.into_iter().chain(as_pending) {
            self.record(&waiting, Some(Lock { object, kind: LockKind::Event }), blocking);
        }
        // With only older locks held, taking it again is the same step as taking it the first time.
        if let Some((lock, _)) = released
            .filter(|&(_, index)| waiting.state.held.iter().skip(index).any(|held| held.lock.kind.is_real()))
            && let Some(pair) = self.record(&waiting, Some(lock), None)
        {
            pair.is_retaken = true;
        }
    }

    /// The futures that a stage waits for in turn, unless it has a signal of its own such as a timeout.
    fn sources_of_stage(&mut self, mut stage: Obj) -> Objs {
        let mut sources = Objs::new();
        while sources.len() < STAGES
            && self.summary.signals.iter().all(|signal| signal.object != stage)
            && self.heap.definitions(stage).len() == 1
            && let Some(made) = self.heap.role(stage).filter(|made| made.role == Role::Stage)
            && made.of != Obj::UNKNOWN
        {
            stage = self.heap.event(made.of);
            sources.push(stage);
        }
        sources
    }

    /// A new future or latch that is put in a shared collection is signalled by whoever takes it from there.
    fn as_pending_request(&mut self, point: &Point, event: Obj) -> Option<Obj> {
        self.heap.made_class(event).filter(|_| self.heap.role(event).is_none())?;
        self.as_element(point, event)
            .filter(|&element| self.heap.path(element).all(|part| !self.heap.is_local(part)))
    }

    /// Takes the wait's own lock out of those held. Returns it, and where it stood among them.
    fn release_for_wait(
        &mut self,
        point: &mut Point,
        call: &Invocation<'_>,
        on: Obj,
        mode: LockMode,
    ) -> Option<(Lock, usize)> {
        let own = match mode {
            LockMode::Monitor => Lock { object: on, kind: LockKind::Monitor },
            _ => {
                let lock = self.heap.role(on).map_or(Obj::UNKNOWN, |made| made.of);
                self.heap.explicit_lock(lock, LockKind::Exclusive)
            }
        };
        let held = &mut point.state.held;
        // A thread cannot wait without its lock, so under another name it is still the last one taken.
        let must_be_held = self.heap.program.needs_own_lock(call.callee);
        let by_kind =
            || held.iter().rfind(|held| must_be_held && held.lock.kind.family() == own.kind.family());
        let lock = held.iter().find(|held| self.heap.is_same_lock(held.lock, own)).or_else(by_kind)?.lock;
        let index = held.iter().position(|held| held.lock == lock)?;
        held.edit().retain(|held| !self.heap.is_same_lock(held.lock, lock));
        Some((lock, index))
    }

    fn duration(&mut self, call: &Invocation<'_>, blocks: Blocks) -> Duration {
        let Some(timeout) = blocks.timeout else { return Duration::Endless };
        let (timeout, unit) = (self.operand(call, timeout), blocks.unit.map(|unit| self.operand(call, unit)));
        let millis_per_unit = unit.map_or(Some(1.0), |unit| match self.heap.term(self.heap.bare(unit)) {
            Term::Static(field) => self.heap.program.field_model(field)?.millis,
            _ => None,
        });
        match (self.heap.int(timeout), millis_per_unit) {
            (Some(0), _) if blocks.zero_is_forever => Duration::Endless,
            (Some(..=0), _) => Duration::Brief,
            (Some(count), Some(millis)) if count as f64 * millis <= TOLERABLE_WAIT => Duration::Brief,
            (Some(_), Some(_)) => Duration::Long,
            _ => Duration::Unknown,
        }
    }

    fn block_kind(&mut self, call: &Invocation<'_>, blocks: Blocks) -> Option<BlockKind> {
        if let Some(flags) = blocks.if_zero.map(|operand| self.operand(call, operand))
            && self.heap.int(flags) != Some(0)
        {
            return None;
        }
        if blocks.kind != BlockKind::Stream {
            return Some(blocks.kind);
        }
        let stream = self.operand(call, blocks.on);
        self.heap.kind_of_stream(stream)
    }

    /// The class that a constant string, or a class literal's name, stands for.
    fn class_named_by(&self, name: Obj) -> Option<ClassId> {
        match self.heap.term(self.heap.path(name).last()?) {
            Term::Text(name) | Term::Class(name) => self.heap.program.class_named(name),
            _ => None,
        }
    }

    /// Whether the thread holds what an initialiser could want.
    pub(super) fn can_wait_for_class(&self, point: &Point) -> bool {
        self.tracks_classes(point.place.frame)
            || (self.frame(point.place.frame).is_own
                && point.state.held.iter().any(|held| self.heap.is_global(held.lock)))
    }

    /// The first use of a class waits for its initialisation. `user` is a class that is initialised already.
    pub(super) fn use_class(&mut self, point: &Point, class: ClassId, user: Option<Name>) {
        let program = self.heap.program;
        let name = program.class_name(class);
        let is_done = || {
            user.is_some_and(|user| {
                user == name || (program.hierarchy.is_subtype(user, name) && !program.is_interface(class))
            })
        };
        if self.can_wait_for_class(point) && !is_done() && program.has_initialisation(class) {
            let lock = self.heap.initialisation(class);
            self.want(point, lock);
        }
    }
}
