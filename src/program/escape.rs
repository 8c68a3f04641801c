//! Where an object can go: a bounded search forwards, to see whether outside code gets hold of it.

use rustc_hash::FxHashSet;

use super::futures::{may_attach_code, moves_elements_unseen};
use super::users::User;
use super::{
    Callee, ClassId, Code, FieldId, Flow, MethodId, OpSite, Origin, Others, Program, Target, Targets,
};
use crate::lift::ir::{Access, Invoke, OpIndex, OpKind, Value, ValueId};
use crate::limits::FLOW_STEPS;
use crate::models::{Operand, Role, RunsOn};
use crate::name::Name;

#[derive(Clone, Copy, Debug, Default)]
pub struct Fate {
    /// It is returned or stored where any code can find it.
    is_published: bool,
    /// It is put in a field.
    is_stored: bool,
    /// It is passed to a method of which nothing is known.
    pub reaches_unknown_code: bool,
    /// A model says on which thread it runs.
    pub is_handed_off: bool,
    /// A call on it is given what may be code, such as a continuation. Only a search with a [`Home`] tells.
    pub(super) is_given_code: bool,
}

impl Fate {
    /// A task that is both posted and passed to unknown code is most likely being cancelled there.
    pub fn escapes(self) -> bool {
        self.is_published || (self.reaches_unknown_code && !self.is_handed_off)
    }

    pub(super) fn stays_here(self) -> bool {
        !(self.is_published || self.reaches_unknown_code || self.is_handed_off)
    }
}

/// A value that is the object or, with `true`, a collection or a lambda with the object in it.
pub(super) type Carrier = (MethodId, ValueId, bool);

/// The field that a future is kept in, or in whose collection. The search starts from all its reads too.
pub(super) struct Home {
    pub field: FieldId,
    /// The lambdas whose results go there.
    pub fillers: Vec<MethodId>,
}

struct Search<'p> {
    program: &'p Program,
    home: Option<Home>,
    /// A private field, or a collection that stays in one, passes the object on only to its readers.
    /// A walk can lose sight of it there, so this does not decide what is an entry point.
    trusts_fields: bool,
    /// A method that makes the object, and the one call of it that counts.
    only_call: Option<(MethodId, Carrier)>,
    /// A write to this field of the object counts as publishing it, and so does any code that is not followed.
    watched: Option<FieldId>,
    seen: FxHashSet<Carrier>,
    pending: Vec<Carrier>,
    fate: Fate,
}

impl Program {
    /// What becomes of the object that the op at `site` makes.
    pub fn fate(&self, site: OpSite) -> Fate {
        *self.fates.get(site, || self.search([self.made_at(site)], None))
    }

    /// For the code of a lambda or an anonymous class that is made in one place, only to be passed down: that call.
    pub fn lender_of(&self, method: MethodId) -> Option<OpSite> {
        // By its flags, since a minifier renames a lambda's body.
        let made = match self.access(method).contains(Access::PRIVATE | Access::SYNTHETIC) {
            true => self.lambda_for(method)?,
            false => self.only_maker_of_local(self.owner(method))?,
        };
        let (code, fate) = (self.code(made.method), self.fate(made));
        let value = code.body.op(made.op).result;
        let passes_it =
            |&op: &OpIndex| code.operands(op).iter().skip(1).any(|&it| code.body.uncast(it) == value);
        let call = (made.op + 1..code.body.ops.len() as OpIndex).find(passes_it)?;
        (!fate.escapes() && !fate.is_handed_off && !fate.is_stored).then_some(code.site(call))
    }

    /// Whether the lambda wraps an argument of a type such as `Consumer`, and its maker stores it. One that is
    /// returned goes to a different place for each caller.
    pub fn keeps_callback(&self, lambda: OpSite, captured: ValueId) -> bool {
        let code = self.code(lambda.method);
        let is_returned = |value| code.body.maker(code.body.uncast(value)) == Some(lambda.op);
        matches!(code.body.value(captured), Value::Param(_))
            && code
                .declared_type(captured)
                .is_some_and(|it| it != Name::OBJECT && self.hierarchy.is_general(it))
            && !code.body.returned().any(is_returned)
            && self.fate(lambda).is_published
    }

    /// Whether the target is a lambda or an anonymous object that never gets out, and is not seen to get to `place`.
    pub fn is_passed_elsewhere(&self, target: Target, place: Flow) -> bool {
        let site = match target {
            Target::Lambda(site) => Some(site),
            Target::Method(method) => self.only_maker_of_local(self.owner(method)),
        };
        let Some(site) = site else { return false };
        self.stays_inside(site) && {
            let origins = self.origins(place);
            let is_it = |&origin: &Origin| match origin {
                Origin::Made(made) => made == site,
                Origin::Instance(class) => target
                    .method()
                    .is_some_and(|method| self.may_be(self.class_name(self.owner(method)), class)),
            };
            matches!(origins.others, Others::None | Others::FromOutside) && !origins.list.iter().any(is_it)
        }
    }

    /// For a local or anonymous class that is made in one place: that place.
    pub fn only_maker_of_local(&self, class: ClassId) -> Option<OpSite> {
        let &[site] = self.allocations(class) else { return None };
        self.class(class).is_local.then_some(site)
    }

    pub(super) fn fate_of_field(&self, field: FieldId, home: Option<Home>) -> Fate {
        let written = |write: &OpSite| (write.method, self.code(write.method).written(write.op), false);
        self.search(self.writes(field).iter().map(written), home)
    }

    pub(super) fn search(&self, start: impl IntoIterator<Item = Carrier>, home: Option<Home>) -> Fate {
        Search::new(self, home).run(start)
    }

    /// Whether no code writes the field of the object that the op at `site` makes. `call` is the result of the call
    /// for which its method has made it, if that is known.
    pub fn leaves_unset(&self, site: OpSite, call: Option<(MethodId, ValueId)>, field: FieldId) -> bool {
        let only_call = call.map(|(caller, result)| (site.method, (caller, result, false)));
        let made = self.made_at(site);
        Search { only_call, watched: Some(field), ..Search::new(self, None) }.run([made]).stays_here()
    }

    /// Whether all that the call can do to one of its operands is done by its listed targets.
    fn shows_all_code(&self, callee: &Callee, is_receiver: bool) -> bool {
        let is_closed =
            |method| is_receiver || self.method(method).is_static() || !self.is_overridable_outside(method);
        (callee.member.owner, callee.member.name) == (Name::OBJECT, Name::CONSTRUCTOR)
            || callee
                .only_target()
                .is_some_and(|method| is_closed(method) || self.method(method).is_constructor())
    }

    /// Where a search for the object that the op at `site` makes starts.
    fn made_at(&self, site: OpSite) -> (MethodId, ValueId, bool) {
        (site.method, self.method(site.method).body.op(site.op).result, false)
    }

    /// Whether no outside code can get the object that the op at `site` makes.
    fn stays_inside(&self, site: OpSite) -> bool {
        *self.stays_inside.get(site, || {
            let made = self.made_at(site);
            let fate = Search { trusts_fields: true, ..Search::new(self, None) }.run([made]);
            !fate.is_published && !fate.reaches_unknown_code
        })
    }
}

impl<'p> Search<'p> {
    fn new(program: &'p Program, home: Option<Home>) -> Self {
        let (seen, pending, fate) = Default::default();
        Search { program, home, trusts_fields: false, only_call: None, watched: None, seen, pending, fate }
    }

    fn run(mut self, start: impl IntoIterator<Item = Carrier>) -> Fate {
        start.into_iter().for_each(|carrier| self.follow(carrier));
        while let Some(carrier) = self.pending.pop().filter(|_| !self.fate.is_published) {
            self.expand(carrier);
        }
        self.fate
    }

    fn follow(&mut self, carrier: Carrier) {
        self.fate.is_published |= self.seen.len() >= FLOW_STEPS;
        if !self.fate.is_published && self.seen.insert(carrier) {
            self.pending.push(carrier);
        }
    }

    fn follow_parameter(&mut self, method: MethodId, index: usize, inside: bool) {
        let body = &self.program.method(method).body;
        self.fate.reaches_unknown_code |= body.blocks.is_empty() && index > 0;
        if let Some(value) = body.parameter(index) {
            self.follow((method, value, inside));
        }
    }

    fn expand(&mut self, (method, id, inside): Carrier) {
        let code = self.program.code(method);
        self.program.for_each_user(method, id, |user| match user {
            User::Same(other) => self.follow((method, other, inside)),
            User::Element(element) if inside => self.follow((method, element, false)),
            User::Element(_) => {}
            User::Op(op, position) => self.used(code, op, position.into(), inside),
        });
    }

    fn used(&mut self, code: Code<'_>, op: OpIndex, position: usize, inside: bool) {
        let program = self.program;
        match (code.body.op(op).kind, position) {
            (OpKind::PutField(field), 1) | (OpKind::PutStatic(field), _) => {
                let field = code.field(field);
                self.fate.is_stored = true;
                self.fate.is_published |= inside
                    || program.is_visible_field(field)
                    || !(self.trusts_fields || program.field_facts(field).is_owned);
                program.reads(field).iter().for_each(|&(method, value)| self.follow((method, value, false)));
            }
            (OpKind::PutField(field), _) => self.fate.is_published |= self.watched == Some(code.field(field)),
            (OpKind::PutElement, 1) => self.insert(code, op),
            (OpKind::Throw, _) => self.fate.is_published = true,
            // Only the call that passed it in gets it back.
            (OpKind::Return, _) if code.is_this(code.operands(op)[0]) => {}
            (OpKind::Return, _) if self.home.as_ref().is_some_and(|home| home.fillers.contains(&code.id)) => {
            }
            (OpKind::Return, _)
                if let Some((_, call)) = self.only_call.filter(|it| it.0 == code.id && !inside) =>
            {
                self.follow(call)
            }
            (OpKind::Return, _) => {
                self.fate.is_published |= code.method.access.intersects(Access::VISIBLE)
                    && !code.method.access.contains(Access::SYNTHETIC);
                self.fate.is_published |= program.callers(code.id).next().is_none();
                for caller in program.callers(code.id) {
                    let call = program.method(caller.method).body.op(caller.op);
                    self.fate.is_published |= matches!(call.kind, OpKind::Lambda(_));
                    self.follow((caller.method, call.result, inside));
                }
            }
            (OpKind::Lambda(lambda), _) => {
                // Whoever has the lambda can get to what it has captured.
                self.follow((code.id, code.body.op(op).result, true));
                let lambda = code.lambda(lambda);
                let is_opaque = code.callee(lambda.target).only_target().is_none();
                self.fate.reaches_unknown_code |= inside && is_opaque && self.home.is_some();
                for target in code.callee(lambda.target).methods(lambda.invoke == Invoke::Virtual) {
                    self.follow_parameter(target, position, inside);
                    self.fate.is_published |= position == 0 && returns_receiver(program.code(target));
                }
            }
            (OpKind::Call(_, invoke), _) => self.passed(code, op, invoke, position, inside),
            _ => {}
        }
    }

    fn insert(&mut self, code: Code<'_>, op: OpIndex) {
        let is_new = |maker| maker == op || code.callee_at(maker).is_none();
        match code.filled_by(op).map(|container| code.body.uncast(container)) {
            Some(container) if code.body.maker(container).is_some_and(is_new) => {
                self.follow((code.id, container, true));
            }
            Some(container) if self.is_home(code, container) => {}
            Some(container)
                if self.trusts_fields
                    && let Some(field) =
                        code.field_read(container).filter(|&it| self.program.is_confined(it)) =>
            {
                self.program
                    .reads(field)
                    .iter()
                    .for_each(|&(method, value)| self.follow((method, value, true)));
            }
            _ => self.fate.is_published = true,
        }
    }

    fn is_home(&self, code: Code<'_>, container: ValueId) -> bool {
        let field = self.program.field_read_by(code, container);
        self.home.as_ref().is_some_and(|home| Some(home.field) == field)
    }

    /// The `index`th argument with which a modelled call runs `task`. A walk can lose sight of an element that is
    /// passed so, and then needs its methods as entry points. So only the search for futures goes on.
    fn given_to_task(&mut self, code: Code<'_>, task: Option<ValueId>, index: usize) {
        let made = task.and_then(|task| code.body.maker(code.body.uncast(task)));
        let lambda = made.and_then(|op| Some((op, self.program.lambda_at(code.site(op))?.1)));
        match lambda.filter(|(_, callee)| self.home.is_some() && callee.member.name != Name::CONSTRUCTOR) {
            Some((op, callee)) if let Some(body) = callee.only_target() => {
                self.follow_parameter(body, code.operands(op).len() + index, false)
            }
            _ => self.fate.reaches_unknown_code = true,
        }
    }

    fn passed(&mut self, code: Code<'_>, op: OpIndex, invoke: Invoke, position: usize, inside: bool) {
        let Some(callee) = code.callee_at(op) else { return };
        let is_receiver = position == 0 && invoke != Invoke::Static;
        self.fate.is_published |= self.watched.is_some() && !self.program.shows_all_code(callee, is_receiver);
        self.fate.is_given_code |= self.home.is_some() && !inside && may_attach_code(code, op, position);
        if inside && is_receiver && self.home.is_some() {
            let is_own = self.is_home(code, code.body.uncast(code.operands(op)[0]));
            self.fate.reaches_unknown_code |= moves_elements_unseen(code, op, is_own);
        }
        // As `drainTo` and `toArray` do, it may put its elements in an argument.
        self.fate.reaches_unknown_code |=
            self.trusts_fields && inside && is_receiver && callee.takes_container();
        let Some(model) = callee.model().filter(|_| callee.is_replaced_by_model()) else {
            let is_listed = invoke != Invoke::Virtual || matches!(callee.targets, Targets::Few(_));
            let mut targets = callee.methods(invoke == Invoke::Virtual).peekable();
            self.fate.reaches_unknown_code |= !is_receiver && (!is_listed || targets.peek().is_none());
            // A fluent method that is not known may return its receiver too.
            if is_receiver && !is_listed && callee.result_type() == Some(callee.member.owner) {
                self.follow((code.id, code.body.op(op).result, inside));
            }
            for target in targets {
                self.follow_parameter(target, position, inside);
                if is_receiver && callee.returns_object && returns_receiver(self.program.code(target)) {
                    self.follow((code.id, code.body.op(op).result, inside));
                }
            }
            return;
        };
        let (operands, result) = (code.operands(op), code.body.op(op).result);
        let is_it = |operand: Operand| code.operand(op, operand) == Some(operands[position]);
        if let Some(runs) = &model.runs {
            self.fate.is_handed_off |=
                runs.tasks().any(|task| task.element == inside && is_it(task)) && runs.on != RunsOn::Caller;
            for (index, _) in
                runs.with.iter().enumerate().filter(|&(_, &it)| it.element == inside && is_it(it))
            {
                self.given_to_task(code, code.operand(op, runs.task), index);
            }
        }
        if let Some(returned) =
            model.returns.filter(|&operand| is_it(operand) && (inside || !operand.element))
        {
            self.follow((code.id, result, inside && !returned.element));
        }
        if let Some(makes) = model.makes.filter(|makes| makes.of.into_iter().chain(makes.also).any(is_it)) {
            self.fate.is_given_code |= makes.role == Role::Stage;
            let wrapper = if callee.member.name == Name::CONSTRUCTOR { operands[0] } else { result };
            self.follow((code.id, wrapper, inside));
        }
        // A pool takes from its queue.
        self.fate.reaches_unknown_code |=
            model.makes.and_then(|makes| makes.grows).is_some_and(|it| is_it(it.queue));
        if model.stores.iter().flatten().any(|&operand| is_it(operand)) {
            self.insert(code, op);
        }
    }
}

fn returns_receiver(code: Code<'_>) -> bool {
    code.body.returned().any(|value| code.is_this(value))
}
