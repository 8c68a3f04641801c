//! What one method does by itself that a walk must see: the seeds of [`super::reach`].

use super::reach::{Step, UNREACHABLE};
use super::traits::{Traits, by_argument};
use crate::lift::ir::{Access, Invoke, Lambda, OpIndex, OpKind, Value, ValueId};
use crate::limits::{FLOW_STEPS, PROPERTY_DEPTH};
use crate::models::{LockAction, MethodModel, Role, Runs, RunsOn, Test, ThreadKind};
use crate::name::Name;
use crate::program::{Callee, Code, FieldId, MethodId, OpSite, Program, Target, Targets};

#[derive(Default)]
pub struct Local {
    pub traits: Traits,
    pub steps: Vec<Step>,
    /// Methods that its ops may lead to, beyond what the types say.
    pub targets: Vec<(OpIndex, MethodId)>,
}

pub fn scan(program: &Program, id: MethodId) -> Local {
    let code = program.code(id);
    let mut local = Local::default();
    if code.method.access.contains(Access::SYNCHRONIZED) {
        local.traits = Traits::SYNCHRONIZED | Traits::OPENS;
    }
    for (index, op) in code.body.indexed_ops() {
        match op.kind {
            OpKind::MonitorEnter => local.event(
                index,
                Traits::OPENS
                    | Traits::MONITORS
                    | by_argument(program, code, code.operands(index)[0], Traits::LOCKS_ARGUMENT),
            ),
            OpKind::Call(callee, _) if code.is_plain_callee(callee) => {}
            OpKind::Call(callee, invoke) => local.call(program, code, index, code.callee(callee), invoke),
            OpKind::Lambda(lambda) => {
                let Lambda { interface, name, descriptor, target, .. } = *code.lambda(lambda);
                if code.callee(target).model().is_some_and(is_event) {
                    local.event(index, Traits::OPENS);
                }
                local.general_reference(program, code, index);
                if !program.hierarchy.is_general(interface)
                    && program.thread_of_callback(interface, name, descriptor) == Some(ThreadKind::Ui)
                {
                    local.traits |= Traits::POSTS | Traits::OPENS;
                    // A listener that runs what its maker was passed.
                    code.operands(index).iter().for_each(|&it| local.open_call(program, code, index, it));
                }
            }
            OpKind::New(class) => {
                let hidden =
                    program.class_named(code.type_name(class)).filter(|&class| program.class(class).is_local);
                let methods = hidden.into_iter().flat_map(|class| program.methods_of(class));
                local.targets.extend(
                    methods
                        .filter(|&method| !program.method_name(method).is_initialiser())
                        .map(|method| (index, method)),
                );
            }
            _ => {}
        }
    }
    // A wait that is over stays so under a lock that is taken later, and one for a cancelled task never begins.
    let stays_over = |model: &MethodModel| model.awaited_end().is_some() && model.takes_from().is_some();
    let ends_wait = |step: &Step| code.model_at(step.op).is_some_and(stays_over);
    let cancels =
        || code.body.indexed_ops().any(|(op, _)| code.model_at(op).is_some_and(|it| it.cancels.is_some()));
    let calls_helper = || {
        let mut callees = code.body.indexed_ops().filter_map(|(op, _)| code.callee_at(op)?.declared);
        callees.any(|callee| program.owner(callee) == program.owner(id))
    };
    if local.steps.iter().any(ends_wait)
        && (local.traits.contains(Traits::MONITORS) || cancels() || calls_helper())
    {
        local.traits |= Traits::STATEFUL;
    }
    local
}

/// Whether it does more under its lock, which may want another.
fn has_callback(model: &MethodModel) -> bool {
    model.runs.as_ref().is_some_and(|runs| !runs.if_declared)
        || model.lock.is_some_and(|lock| lock.reads.is_some())
}

fn is_event(model: &MethodModel) -> bool {
    let takes_lock =
        model.lock.is_some_and(|lock| lock.if_role.is_none() && lock.action != LockAction::Release);
    let hands_off = model.runs.as_ref().is_some_and(|runs| runs.on != RunsOn::Caller);
    takes_lock || hands_off || model.blocks.is_some() || model.can_await() || model.can_signal()
}

impl Local {
    pub(super) fn event(&mut self, op: OpIndex, traits: Traits) {
        self.traits |= traits - Traits::REFINES;
        self.steps.push(Step { op, distance: 0, traits: traits | Traits::EVENT });
    }

    /// An op that leads somewhere only with the right argument.
    fn open_call(&mut self, program: &Program, code: Code<'_>, op: OpIndex, receiver: ValueId) {
        let traits = by_argument(program, code, receiver, Traits::CALLS_ARGUMENT);
        if !traits.is_empty()
            || code.body.maker(code.body.uncast(receiver)).is_some_and(|op| code.allocates(op))
        {
            self.traits |= traits;
            self.steps.push(Step { op, distance: UNREACHABLE, traits: Traits::CALLS_ARGUMENT });
        }
    }

    fn call(&mut self, program: &Program, code: Code<'_>, op: OpIndex, callee: &Callee, invoke: Invoke) {
        if let Some(model) = callee.model() {
            self.modelled_call(program, code, op, model);
        }
        if let Some((function, methods)) = program.function_passed(code, op) {
            self.open_call(program, code, op, function);
            self.follow_origins(program, code, op, function, |class| program.methods_named(class, methods));
        }
        if let (Invoke::Virtual, Targets::Few(targets), false) =
            (invoke, &callee.targets, callee.is_replaced_by_model())
        {
            let lambdas = targets.iter().filter_map(|target| {
                if let Target::Lambda(site) = *target { program.lambda_at(site) } else { None }
            });
            for (lambda, target) in lambdas {
                self.open_call(program, code, op, code.operands(op)[0]);
                self.targets
                    .extend(target.methods(lambda.invoke == Invoke::Virtual).map(|method| (op, method)));
                if let Some(model) = target.model().filter(|model| is_event(model)) {
                    self.event(op, if model.can_signal() { Traits::SIGNALS } else { Traits::empty() });
                }
            }
        }
        if invoke != Invoke::Virtual
            || matches!(callee.targets, Targets::Few(_))
            || callee.member.owner == Name::OBJECT
        {
            return;
        }
        let receiver = code.operands(op)[0];
        if callee.is_replaced_by_model() {
            let field = match code.body.value(code.body.uncast(receiver)) {
                Value::Field(_, field) | Value::Static(field) => code.field(field),
                _ => return,
            };
            return self.call_on_library_field(program, op, callee, field);
        }
        self.open_call(program, code, op, receiver);
        self.follow_origins(program, code, op, receiver, |class| {
            program.methods_called(class, callee.member.name)
        });
    }

    fn modelled_call(&mut self, program: &Program, code: Code<'_>, op: OpIndex, model: &MethodModel) {
        let tests_thread =
            matches!(model.tests, Some(Test::UiThread | Test::CurrentThread)) || model.asserts.is_some();
        self.traits
            .set(Traits::STATEFUL, self.traits.contains(Traits::STATEFUL) || model.gives_current_thread());
        if tests_thread || model.makes.is_some_and(|makes| makes.role == Role::Ui) {
            self.traits |= Traits::STATEFUL | Traits::TESTS_THREAD;
        }
        if model.lock.is_some_and(|lock| lock.action != LockAction::During)
            || model.is_busy_wait()
            || matches!(model.tests, Some(Test::Holds | Test::Done | Test::Pending | Test::State))
            || model.runs.as_ref().is_some_and(|runs| {
                matches!(runs.on, RunsOn::Caller | RunsOn::UiOrCaller) && runs.handle.is_some()
            })
        {
            self.traits |= Traits::STATEFUL;
        }
        if let Some(runs) = &model.runs {
            for task in runs.tasks().filter_map(|task| code.operand(op, task)) {
                self.task(program, code, op, runs, task);
            }
        }
        if program.is_parallel_stage(code, op) {
            self.event(op, Traits::OPENS | Traits::ORDERS);
        }
        if !is_event(model) || is_on_scratch_object(code, op, model) {
            return;
        }
        let mut traits = Traits::empty();
        if let Some(lock) = model.lock.and_then(|lock| code.operand(op, lock.on)) {
            let takes_callback =
                has_callback(model) || model.lock.is_some_and(|lock| lock.action != LockAction::During);
            traits.set(Traits::OPENS, takes_callback);
            traits |= by_argument(
                program,
                code,
                lock,
                if takes_callback { Traits::LOCKS_ARGUMENT } else { Traits::empty() },
            );
        }
        if model.runs.as_ref().is_some_and(|runs| runs.on != RunsOn::Caller) {
            traits |= Traits::OPENS | Traits::ORDERS;
            traits.set(Traits::POSTS, model.runs.as_ref().is_some_and(|runs| runs.on != RunsOn::Background));
        }
        if let Some(awaited) = model.awaits.and_then(|awaits| code.operand(op, awaits.on)) {
            let behind = executor_of(code, awaited).unwrap_or(awaited);
            traits |= by_argument(program, code, behind, Traits::LOCKS_ARGUMENT);
            let maker = if let Value::Result(made) = code.body.value(awaited) {
                code.model_at(made.op)
            } else {
                None
            };
            if maker.is_some_and(MethodModel::gives_current_thread) {
                traits |= Traits::OPENS;
            }
        }
        if model.can_signal() {
            traits |= Traits::OPENS | Traits::SIGNALS;
            let signalled = model
                .signals
                .filter(|_| code.method.is_static() && model.stores.is_none())
                .and_then(|it| code.operand(op, it));
            traits |= signalled
                .map_or(Traits::empty(), |it| by_argument(program, code, it, Traits::LOCKS_ARGUMENT));
        }
        traits.set(Traits::TAKES, model.takes_from().is_some());
        self.event(op, traits);
    }

    fn task(&mut self, program: &Program, code: Code<'_>, op: OpIndex, runs: &Runs, task: ValueId) {
        if runs.getters {
            let class = code.declared_type(task);
            class
                .into_iter()
                .for_each(|class| self.add_getters(program, op, class, &runs.methods, PROPERTY_DEPTH));
        } else if runs.if_declared {
            let elements = code
                .insertions_into(task, FLOW_STEPS)
                .filter(|_| runs.task.element)
                .map(|op| code.written(op));
            let classes = elements.chain([task]).filter_map(|value| code.declared_type(value));
            for class in classes.filter(|&class| program.class_named(class).is_some()) {
                self.add_targets(op, program.methods_named(class, &runs.methods));
            }
        } else {
            self.open_call(program, code, op, task);
            self.follow_origins(program, code, op, task, |class| program.methods_named(class, &runs.methods));
        }
    }

    /// A `List` that is a `Vector`, a synchronized wrapper, or a class of the program.
    fn call_on_library_field(&mut self, program: &Program, op: OpIndex, callee: &Callee, field: FieldId) {
        if !program.field_facts(field).is_owned || callee.model().is_some_and(MethodModel::is_busy_wait) {
            return;
        }
        let role = callee.model().and_then(|model| model.lock?.if_role);
        let has_role = |write: &OpSite| {
            let code = program.code(write.method);
            let makes = code.body.maker(code.written(write.op)).and_then(|op| code.model_at(op)?.makes);
            makes.is_some_and(|makes| Some(makes.role) == role)
        };
        let opens = |model: &MethodModel| if has_callback(model) { Traits::OPENS } else { Traits::empty() };
        if let Some(model) =
            callee.model().filter(|_| role.is_some() && program.writes(field).iter().any(has_role))
        {
            self.event(op, opens(model));
        }
        let Some(class) = program.field_type(field).filter(|&class| class != callee.member.owner) else {
            return;
        };
        let on_class = program.callee_on(class, callee.member.name, callee.member.descriptor);
        match on_class.model().filter(|_| on_class.is_replaced_by_model()) {
            Some(model) if is_event(model) => self.event(op, Traits::REFINES | opens(model)),
            Some(_) => {}
            None => {
                self.steps.push(Step { op, distance: UNREACHABLE, traits: Traits::REFINES });
                self.targets.extend(on_class.declared.map(|method| (op, method)));
            }
        }
    }
}

/// For the future of a task that this method has submitted.
fn executor_of(code: Code<'_>, future: ValueId) -> Option<ValueId> {
    let call = code.body.maker(code.body.uncast(future))?;
    code.operand(call, code.model_at(call)?.executor()?)
}

/// Such as appending to a `StringBuffer` that was made a line before.
fn is_on_scratch_object(code: Code<'_>, op: OpIndex, model: &MethodModel) -> bool {
    let is_plain = !has_callback(model) && model.blocks.is_none() && model.signals.is_none();
    let Some(lock) = model.lock.filter(|lock| is_plain && lock.action == LockAction::During) else {
        return false;
    };
    let mut value = code.operand(op, lock.on);
    while let Some(Value::Result(made)) = value.map(|value| code.body.value(value)) {
        match code.callee_at(made.op) {
            Some(callee) if Some(callee.member.owner) == code.callee_at(op).map(|own| own.member.owner) => {
                value = code.operands(made.op).first().copied()
            }
            Some(_) => return false,
            None => return made.store().is_none(),
        }
    }
    false
}
