//! What a modelled call means to a walk: locks and hand-offs.

use super::Traits;
use super::calls::{Invocation, Route};
use super::heap::{Choice, Choices, Obj, Objs, Runner};
use super::pairs::*;
use super::walk::{Point, Walk};
use crate::lift::ir::Invoke;
use crate::limits::PROPERTY_DEPTH;
use crate::models::{self, LockAction, LockMode, MethodModel, Names, Operand, Role, Room, Runs, RunsOn};
use crate::program::operand_index;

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
            let is_insistent = effect.action == LockAction::Try && self.insists(point);
            let action = if is_insistent { LockAction::Acquire } else { effect.action };
            Some((self.heap.lock_of(effect, object)?, action))
        });
        let mut inside = std::borrow::Cow::Borrowed(point);
        if let Some((lock, action @ (LockAction::Acquire | LockAction::During))) = lock {
            self.want(point, lock);
            let read = model.lock.and_then(|effect| effect.reads).map(|operand| self.operand(call, operand));
            if action == LockAction::During && (model.runs.is_some() || read.is_some()) {
                let how =
                    if model.lock.is_some_and(|it| it.reentrant) { Hold::Taken } else { Hold::TakenOnce };
                self.heap.hold(&mut inside.to_mut().state.held, lock, point.place, how);
            }
            if let Some(object) = read.filter(|&read| self.heap.is_made_as(read, Role::Synchronized)) {
                self.want(&inside, Lock { object, kind: LockKind::Monitor });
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
            let event = self.heap.event(object);
            self.signal(point, event, Hold::Owed);
        }
        if let Some((effect, room)) =
            model.room.and_then(|it| Some((it, self.heap.room_in(*call.args.first()?)?)))
        {
            match effect {
                Room::Awaits => {
                    _ = self.record(point, Some(Lock { object: room, kind: LockKind::Event }), None)
                }
                Room::Frees => _ = self.signal(point, room, Hold::Owed),
            }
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

    fn insists(&self, point: &Point) -> bool {
        let code = self.heap.program.code(self.summary.method(point.place.frame));
        point.place.op.is_some_and(|op| self.heap.program.insists(code, op))
    }

    pub(super) fn operand(&mut self, call: &Invocation<'_>, operand: Operand) -> Obj {
        let object = match operand_index(operand, call.invoke != Invoke::Static, call.args.len()) {
            Some(index) => call.args[index],
            None if operand.place == models::Place::Result => call.result,
            None if operand.place == models::Place::Shutdown => Obj::SHUTDOWN,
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
            RunsOn::Executor(operand) => self.thread_of_task(point, call, runs, operand),
        };
        if thread.is_some() && (!self.frame(point.place.frame).is_own || self.is_exhaustive) {
            return;
        }
        let choices = self.runners(task, runs);
        let known = |operand: &Operand| {
            if operand.place == models::Place::Result { Obj::UNKNOWN } else { self.operand(call, *operand) }
        };
        let args: Objs = runs.with.iter().map(known).collect();
        let Some(thread) = thread else {
            self.run_in_parallel(point, task, &choices, &args);
            self.run_task(point, task, &choices, &args, call.route);
            return self.run_further_tasks(point, call, runs, call.route);
        };
        let handle = runs.handle.map_or(Obj::UNKNOWN, |operand| self.operand(call, operand));
        let is_awaitable = handle != task
            || runs.task == Operand::default()
            || self.heap.role(task).is_some()
            || self.heap.type_of(task).is_some_and(|class| self.heap.program.is_awaitable_type(class))
            || runs.handle.is_some_and(|handle| handle.place == models::Place::Result);
        let mut ends = if is_awaitable { self.names_of_handle(point, handle) } else { Objs::new() };
        let via = Via::HandOff { thread, handle: ends.last().copied().unwrap_or(Obj::UNKNOWN) };
        // A future that a thread was made around ends with that thread.
        let inner = self.heap.role(task).map(|made| made.of).filter(|&inner| inner != Obj::UNKNOWN);
        ends.extend(
            inner.filter(|&inner| self.heap.role(inner).is_some_and(|made| made.role == Role::Wrapper)),
        );
        if let Some(mut start) = self.start_strand(point, via, thread, &ends) {
            if let RunsOn::Executor(executor) = runs.on {
                let executor = self.operand(call, executor);
                self.join_group(&mut start, executor);
            }
            if let Some(future) = runs.after.map(|operand| self.operand(call, operand)) {
                self.note_completed(&mut start, future);
            }
            let route = Route { hops: call.route.hops, ..Route::DIRECT };
            self.run_task(&start, task, &choices, &args, route);
            self.run_further_tasks(&start, call, runs, route);
        }
    }

    fn runners(&mut self, task: Obj, runs: &Runs) -> Choices {
        match runs.if_declared {
            true => self.heap.hooks(task, &runs.methods),
            false if runs.chain => self.heap.runners_of_chain(task, &runs.methods),
            false if runs.each => self.heap.runners_of_each(task, &runs.methods),
            false => self.heap.task_runners(task, &runs.methods),
        }
    }

    fn run_further_tasks(&mut self, point: &Point, call: &Invocation<'_>, runs: &Runs, route: Route) {
        for &task in &runs.also {
            let task = self.operand(call, task);
            let choices = self.runners(task, runs);
            self.run_task(point, task, &choices, &[], route);
        }
    }

    /// The other threads of a parallel stream, which this one waits for.
    fn run_in_parallel(&mut self, point: &Point, task: Obj, choices: &[Choice], args: &[Obj]) {
        let (program, frame) = (self.heap.program, self.frame(point.place.frame));
        let is_parallel =
            point.place.op.is_some_and(|op| program.is_parallel_stage(program.code(frame.method), op));
        if !is_parallel || !frame.is_own || self.is_exhaustive {
            return;
        }
        let via = Via::HandOff { thread: Thread::Background, handle: task };
        if let Some(start) = self.start_strand(point, via, Thread::Background, &[task]) {
            self.run_task(&start, task, choices, args, Route::DIRECT);
        }
        self.summary.joins.push(Join { handle: task, at: point.place });
        self.record(point, Some(Lock { object: task, kind: LockKind::Event }), None);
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

    /// Follows an executor of the program's own that runs its task or passes it on. Returns whether it is no other.
    fn runs_own_executor(&mut self, point: &Point, call: &Invocation<'_>) -> bool {
        let Some((&executor, args)) = call.args.split_first() else { return false };
        let is_modelled = call.callee.is_replaced_by_model();
        let is_known = !is_modelled
            || !self.heap.definitions(executor).is_empty()
            || self.heap.only_allocation(executor).and_then(|made| self.heap.made_class(made)).is_some();
        // Where the program passes in several, nothing tells which goes with this task.
        if !is_known && !self.heap.has_one_origin(executor) {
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
        is_own && is_known
    }
}
