//! Futures to which nobody attaches code, so that completing them runs none.

use super::escape::{Carrier, Fate, Home};
use super::{Code, FieldId, Flow, MethodId, Origin, Program};
use crate::lift::descriptor;
use crate::lift::ir::{OpIndex, Value, ValueId};
use crate::models::MethodModel;
use crate::name::Name;

/// The body of a lambda that works out an element of a collection, as for `computeIfAbsent`.
struct Filler {
    body: MethodId,
    captures: usize,
}

impl Program {
    /// Whether the field's object stays in the program, and gets no code there.
    pub fn holds_bare_future(&self, field: FieldId) -> bool {
        self.is_confined(field)
            && is_bare(self.fate_of_field(field, Some(Home { field, fillers: Vec::new() })))
    }

    /// [`Program::holds_bare_future`] for all that is in the field's collection.
    pub fn collects_bare_futures(&self, field: FieldId) -> bool {
        self.is_confined(field) && self.fate_of_elements(field).is_some_and(is_bare)
    }

    /// `None` if some element may come from outside.
    fn fate_of_elements(&self, field: FieldId) -> Option<Fate> {
        let fillers: Vec<Filler> = self.fillers_of(field).collect::<Option<_>>()?;
        let inserted = self.insertions(field).iter().flat_map(|site| {
            self.code(site.method).inserted(site.op).map(|(value, inside)| (site.method, value, inside))
        });
        let computed = fillers.iter().flat_map(|&Filler { body: method, captures }| {
            let body = &self.method(method).body;
            let is_old = move |value| matches!(body.value(body.uncast(value)), Value::Param(it) if usize::from(it) >= captures);
            body.returned().filter(move |&value| !is_old(value)).map(move |value| (method, value, false))
        });
        let made: Vec<_> =
            inserted.chain(computed).map(|it| self.allocations_behind(it)).collect::<Option<_>>()?;
        let reads = self.reads(field).iter().map(|&(method, value)| (method, value, true));
        let home = Home { field, fillers: fillers.iter().map(|filler| filler.body).collect() };
        Some(self.search(made.into_iter().flatten().chain(reads), Some(home)))
    }

    /// `None` stands for code that is no lambda of the calling method's.
    fn fillers_of(&self, field: FieldId) -> impl Iterator<Item = Option<Filler>> {
        self.reads(field).iter().flat_map(move |&(method, collection)| {
            let code = self.code(method);
            let calls = code
                .body
                .indexed_ops()
                .map(|(op, _)| op)
                .filter(move |&op| code.operands(op).first() == Some(&collection));
            calls.filter_map(move |call| filling_task(code, call)).map(move |task| {
                let lambda = code.body.maker(task)?;
                let body = self.lambda_at(code.site(lambda))?.1.only_target()?;
                Some(Filler { body, captures: code.operands(lambda).len() })
            })
        })
    }

    /// `None` unless all the objects that the value can be are made by the program.
    fn allocations_behind(&self, (method, value, inside): Carrier) -> Option<Vec<Carrier>> {
        let origins = self.origins(Flow::Value(method, value, inside));
        let made = |origin: &Origin| {
            let &Origin::Made(site) = origin else { return None };
            let code = self.code(site.method);
            let value = code.body.op(site.op).result;
            // A subclass can come with code of its own.
            let is_plain = code.new_class(value).is_none_or(|class| self.hierarchy.is_general(class));
            is_plain.then_some((site.method, value, false))
        };
        origins.list.iter().map(made).collect::<Option<_>>().filter(|_| !origins.is_open())
    }
}

fn is_bare(fate: Fate) -> bool {
    fate.stays_here() && !fate.is_given_code
}

fn filling_task(code: Code<'_>, call: OpIndex) -> Option<ValueId> {
    let model = code.model_at(call).filter(|model| model.returns.is_some_and(|it| it.element))?;
    code.operand(call, model.runs.as_ref().filter(|runs| !runs.if_declared)?.task)
}

/// Whether the call may give its operand at `position` code to run later.
pub(super) fn may_attach_code(code: Code<'_>, call: OpIndex, position: usize) -> bool {
    let model = code.model_at(call);
    if position > 0 {
        return model.is_some_and(|model| model.runs.is_some() && model.stores.is_none());
    }
    let attaches = |it: &MethodModel| it.signals.is_none() && it.blocks.is_none() && it.stores.is_none();
    let is_code =
        |&argument: &ValueId| matches!(code.body.value(argument), Value::Param(_) | Value::Result(_));
    let is_followed = || code.callee_at(call).is_some_and(|callee| callee.only_target().is_some());
    model.map_or_else(|| !is_followed(), attaches) && code.operands(call)[1..].iter().any(is_code)
}

/// Whether a call on a collection fills it under another name than its field's, or empties it into an argument.
pub(super) fn moves_elements_unseen(code: Code<'_>, call: OpIndex, is_on_field: bool) -> bool {
    let Some(callee) = code.callee_at(call) else { return false };
    let is_copy = callee.member.name == Name::CONSTRUCTOR;
    match callee.model() {
        _ if code.filled_by(call).is_some() || filling_task(code, call).is_some() => !is_on_field && !is_copy,
        // As `replaceAll` and `reduce`, whose function's result goes where no model says.
        Some(MethodModel { runs: Some(runs), .. }) if !runs.if_declared => {
            let task = code.operand(call, runs.task).and_then(|task| code.body.maker(task));
            let lambda = task.and_then(|op| code.program.lambda_at(code.site(op)));
            lambda.is_none_or(|(lambda, _)| descriptor::is_reference(descriptor::result(&lambda.descriptor)))
        }
        Some(model) if model.returns.is_some() => false,
        _ => callee.takes_container(),
    }
}
