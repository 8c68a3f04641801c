//! What compilers mean by an `invokedynamic`: a lambda, a joining of strings, a record's method or a switch.

use anyhow::{Result, bail};

use super::bytes::word;
use super::class_file::Constant;
use super::descriptor;
use super::ir::{Invoke, Lambda, MemberRef, RefIndex, Value, ValueId};
use super::pool::{Pool, Shape};
use crate::name::Name;

pub struct DynamicCall<'a> {
    pub shape: Shape,
    constant: u16,
    name: Name,
    descriptor: Name,
    arguments: &'a [[u8; 2]],
}

impl<'a> DynamicCall<'a> {
    pub fn read(pool: &mut Pool<'a>, constant: u16) -> Result<Self> {
        let Constant::CallSite { bootstrap, name_and_type } = pool.constants.get(constant)? else {
            bail!("constant {constant} is no call site")
        };
        let (name, descriptor) = pool.name_and_type(name_and_type)?;
        let (shape, arguments) = (pool.shape_in(name_and_type)?, pool.bootstrap_arguments(bootstrap)?);
        Ok(DynamicCall { shape, constant, name, descriptor, arguments })
    }

    fn argument(&self, pool: &Pool<'_>, index: usize) -> Option<Constant> {
        pool.constants.get(word(self.arguments.get(index)?, 0)).ok()
    }

    pub fn lambda(&self, pool: &mut Pool<'_>) -> Result<Option<RefIndex>> {
        // The arguments of a lambda factory begin with a method type and a method handle.
        let (Some(Constant::MethodType(erased)), Some(Constant::MethodHandle { kind, member })) =
            (self.argument(pool, 0), self.argument(pool, 1))
        else {
            return Ok(None);
        };
        // The kinds of JVMS 5.4.3.5.
        let invoke = match kind {
            6 => Invoke::Static,
            7 | 8 => Invoke::Special,
            5 | 9 => Invoke::Virtual,
            _ => return Ok(None),
        };
        let Some(interface) = descriptor::type_name(descriptor::result(&self.descriptor)) else {
            return Ok(None);
        };
        let (descriptor, target) = (pool.text(erased)?, pool.method_ref(member)?);
        let lambda = Lambda { interface, name: self.name, descriptor, target, invoke };
        Ok(Some(pool.lambda_ref(self.constant, lambda)))
    }

    /// If it joins strings: the `toString` of each operand that has one worth following.
    pub fn conversions(&self, pool: &mut Pool<'_>) -> Vec<Option<RefIndex>> {
        match self.name.starts_with("makeConcat") {
            true => {
                descriptor::parameters(&self.descriptor).map(|operand| conversion(pool, operand)).collect()
            }
            false => Vec::new(),
        }
    }

    /// If it is the `toString` of a record: the components that have one worth following, each with that.
    pub fn printed_components(&self, pool: &mut Pool<'_>) -> Result<Vec<(RefIndex, RefIndex)>> {
        const GET_FIELD: u8 = 1;
        /// The class, the names, and a getter for each parameter that a constructor can have.
        const MOST_ARGUMENTS: usize = 2 + 254;
        let mut found = Vec::new();
        let is_to_string = self.name == "toString" && self.shape.parameter_count == 1;
        // A record has one. More would let a small class fill the memory.
        if !is_to_string || std::mem::replace(&mut pool.has_printed_record, true) {
            return Ok(found);
        }
        for index in 0..self.arguments.len().min(MOST_ARGUMENTS) {
            if let Some(Constant::MethodHandle { kind: GET_FIELD, member }) = self.argument(pool, index) {
                let field = pool.field_ref(member)?;
                let component = pool.refs.fields[usize::from(field)].descriptor;
                found.extend(conversion(pool, &component).map(|method| (field, method)));
            }
        }
        Ok(found)
    }

    /// Whether it is passed an object and where to go on after a guard, and gives the number of the label that fits.
    pub fn picks_label(&self) -> bool {
        let Shape { parameter_count: 2, parameter_slots: 2, result_slots: 1, .. } = self.shape else {
            return false;
        };
        self.name == "typeSwitch" || self.name == "enumSwitch"
    }

    /// The label with that number, as [`super::ir::OpKind::Switch`] has it.
    pub fn label(&self, pool: &mut Pool<'_>, number: i32, subject: ValueId) -> Result<Value> {
        let Ok(index) = usize::try_from(number) else {
            return Ok(if number == -1 { Value::Null } else { Value::Unknown });
        };
        Ok(match self.argument(pool, index) {
            Some(Constant::Class(_)) => {
                Value::InstanceOf(subject, pool.type_ref(word(&self.arguments[index], 0))?)
            }
            Some(Constant::String(text)) => Value::Text(pool.text(text)?),
            // An enum's constant among other types is described by a factory, its class and its name.
            Some(Constant::Dynamic { bootstrap })
                if let [_, _, name] = pool.bootstrap_arguments(bootstrap)? =>
            {
                match pool.constants.get(word(name, 0))? {
                    Constant::String(text) => Value::Text(pool.text(text)?),
                    _ => Value::Unknown,
                }
            }
            _ => Value::Unknown,
        })
    }
}

/// The `toString` of a type with this descriptor. Those of the language's own classes take no lock.
fn conversion(pool: &mut Pool<'_>, operand: &str) -> Option<RefIndex> {
    let is_followed = operand.starts_with('L') && !operand.starts_with("Ljava/lang/");
    let owner = descriptor::type_name(operand).filter(|_| is_followed)?;
    pool.implied_method(MemberRef {
        owner,
        name: "toString".into(),
        descriptor: "()Ljava/lang/String;".into(),
    })
}
