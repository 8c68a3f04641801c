//! Lengths of time that the code works out from constants, such as `SECONDS.toMillis(30)`.

use super::{Heap, Number, Obj, Term};

impl Heap<'_> {
    /// The number that the object is, if constants and conversions decide it.
    pub fn amount(&mut self, obj: Obj) -> Option<f64> {
        match self.term(self.bare(obj)) {
            Term::Int(Number(int)) => Some(int as f64),
            Term::Local(env, value) => self.nested(|heap| {
                let op = heap.code(env).body.maker(value)?;
                let scales = heap.code(env).model_at(op)?.scales?;
                let count = heap.model_operand(env, op, scales.count);
                let unit = scales.unit.map(|unit| heap.model_operand(env, op, unit));
                Some(heap.amount(count)? * heap.millis_per(unit)? * scales.by)
            }),
            _ => self.nested(|heap| {
                let value = heap.only_value(obj)?;
                heap.amount(value)
            }),
        }
    }

    /// Without a unit, a time is in milliseconds.
    pub fn millis_per(&self, unit: Option<Obj>) -> Option<f64> {
        match unit.map(|unit| self.term(self.bare(unit))) {
            None => Some(1.0),
            Some(Term::Static(field)) => self.program.field_model(field)?.millis,
            Some(_) => None,
        }
    }
}
