//! Which cases of a `switch` a value can go to.
//!
//! For an enum, compilers switch on the constant's ordinal, on what a table that they make has at that ordinal, or
//! on its name.

use smallvec::SmallVec;

use super::{Code, FieldId, Program};
use crate::lift::ir::{Access, Invoke, OpIndex, OpKind, Value, ValueId};
use crate::limits::ENUM_CONSTANTS;
use crate::name::Name;

/// A switch that every way to some op passes, and leaves by one successor.
#[derive(Clone, Copy)]
pub struct Case {
    /// What the source switches on.
    pub subject: ValueId,
    pub switch: OpIndex,
    /// The default is 0.
    pub edge: usize,
}

/// What a case's subject is compared with.
pub enum Label {
    Int(i64),
    Constant(FieldId),
}

impl Code<'_> {
    pub fn cases_around(&self, op: OpIndex) -> impl Iterator<Item = Case> {
        let has_switch = self.body.ops[..op.into()].iter().any(|op| op.kind == OpKind::Switch);
        let conditions = has_switch.then(|| self.body.conditions(op)).into_iter().flatten();
        conditions
            .filter(|&(test, _)| self.body.op(test).kind == OpKind::Switch)
            .filter_map(|(switch, edge)| Some(Case { subject: self.tested_by(switch)?, switch, edge }))
    }

    /// The successors that a switch can go to. `fits` says whether the value fits a label, if that is known.
    pub fn open_cases(
        &self,
        switch: OpIndex,
        mut fits: impl FnMut(ValueId) -> Option<bool>,
    ) -> SmallVec<[usize; 4]> {
        let mut open = SmallVec::from_elem(0, 1);
        for (edge, &label) in self.operands(switch).iter().enumerate().skip(1) {
            let fits = fits(label);
            open.extend((fits != Some(false)).then_some(edge));
            if fits == Some(true) {
                open.remove(0);
                break;
            }
        }
        open
    }

    /// The enum value that the key of a switch stands for.
    pub fn enum_behind(&self, key: ValueId) -> Option<ValueId> {
        let ordinal = match self.body.value(key) {
            Value::Element { index, .. } => index,
            _ => key,
        };
        let call = self.body.maker(ordinal)?;
        let &[receiver] = self.operands(call) else { return None };
        let OpKind::Call(callee, Invoke::Virtual) = self.body.op(call).kind else { return None };
        (self.callee(callee).member.name == Name::ORDINAL).then_some(receiver)
    }

    /// The field of the table that the op fills. Kotlin fills a table first, and then stores it.
    fn table_filled_by(&self, op: OpIndex) -> Option<FieldId> {
        self.static_read(self.operands(op)[0]).or_else(|| {
            self.body.ops[op as usize..].iter().find_map(|later| match later.kind {
                OpKind::PutStatic(field) => Some(self.field(field)),
                _ => None,
            })
        })
    }
}

impl Program {
    /// Whether the subject is a label in this case, and which. If the case has several, those that it is not.
    pub fn labels_of(&self, code: Code<'_>, case: Case) -> (Vec<Label>, bool) {
        let successors = code.body.successors(code.body.block_of(case.switch));
        let is_own = |edge: usize| successors[edge] == successors[case.edge];
        let is_single = !is_own(0) && (1..successors.len()).filter(|&edge| is_own(edge)).count() == 1;
        let edges = (1..successors.len()).filter(|&edge| is_own(edge) == is_single);
        let keys: Vec<i64> =
            edges.filter_map(|edge| code.int(*code.operands(case.switch).get(edge)?)).collect();
        (self.labels_with_keys(code, case, &keys), is_single)
    }

    fn labels_with_keys(
        &self,
        code: Code<'_>,
        Case { subject, switch, .. }: Case,
        keys: &[i64],
    ) -> Vec<Label> {
        let operands = code.operands(switch);
        if subject == operands[0] {
            return keys.iter().copied().map(Label::Int).collect();
        }
        let constants = code.declared_type(subject).into_iter().flat_map(|class| self.enum_constants(class));
        let is_label = |&constant: &FieldId| {
            self.key_of_constant(code, operands[0], constant).is_some_and(|own| keys.contains(&own))
        };
        constants.take(ENUM_CONSTANTS).filter(is_label).map(Label::Constant).collect()
    }

    /// What the key of a switch is, if [`Code::enum_behind`] it is the value of the static field.
    pub fn key_of_constant(&self, code: Code<'_>, key: ValueId, constant: FieldId) -> Option<i64> {
        let Value::Element { array, .. } = code.body.value(key) else {
            return Some(self.name_and_ordinal(constant)?.1);
        };
        let table = code.static_read(array);
        let builder = self.code(match table {
            Some(table) => self.class_initialiser(self.field(table).class?)?,
            // Eclipse's compiler makes each table in a method of its own.
            None => code.callee_at(code.body.maker(array)?)?.declared?,
        });
        // A table that a person wrote can change.
        let access = table.map_or(builder.method.access, |table| self.field(table).access);
        let is_entry = |&op: &OpIndex| {
            builder.body.op(op).kind == OpKind::PutCase
                && table.is_none_or(|table| builder.table_filled_by(op) == Some(table))
        };
        let mut entries = (0..builder.body.ops.len() as OpIndex).filter(is_entry).peekable();
        entries.peek().filter(|_| access.contains(Access::SYNTHETIC))?;
        let is_for_constant = |&op: &OpIndex| {
            builder.enum_behind(builder.operands(op)[1]).and_then(|value| builder.static_read(value))
                == Some(constant)
        };
        match entries.find(is_for_constant) {
            Some(entry) => builder.int(builder.operands(entry)[2]),
            None => self.field(constant).access.contains(Access::ENUM).then_some(0),
        }
    }

    /// Whether the `subject` of a switch, which is the value of the static field, is the constant of this name.
    pub fn is_constant_named(
        &self,
        code: Code<'_>,
        subject: ValueId,
        constant: FieldId,
        name: Name,
    ) -> Option<bool> {
        let is_namesake = self.name_and_ordinal(constant)?.0 == name;
        // Behind an interface, the name may be that of another enum's constant.
        let is_of_one_enum = || code.declared_type(subject) == Some(self.field(constant).owner);
        (!is_namesake || is_of_one_enum()).then_some(is_namesake)
    }

    /// An enum's constructor is passed these first. A minifier renames only the field.
    fn name_and_ordinal(&self, constant: FieldId) -> Option<(Name, i64)> {
        let &[write] = self.writes(constant) else { return None };
        let code = self.code(write.method);
        let Value::Result(made) = code.body.value(code.written(write.op)) else { return None };
        let call = made.constructor().filter(|_| self.field(constant).access.contains(Access::ENUM))?;
        let &[_, name, ordinal, ..] = code.operands(call) else { return None };
        let Value::Text(name) = code.body.value(name) else { return None };
        Some((name, code.int(ordinal)?))
    }
}
