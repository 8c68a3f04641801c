//! The constant pool, with each entry that code uses turned into a [`Refs`] entry once.

use anyhow::{Context, Result, bail};
use smallvec::SmallVec;

use super::bytes::{Bytes, word};
use super::class_file::{Constant, Constants, decoded};
use super::descriptor;
use super::ir::{Lambda, MemberRef, RefIndex, Refs, Value};
use super::kept::{Kept, keep_list};
use crate::mapping::Mapping;
use crate::name::{Lookup, Name};

pub struct Pool<'a> {
    pub constants: &'a Constants<'a>,
    pub mapping: Option<&'a Mapping>,
    /// The arguments of each bootstrap method.
    bootstraps: Vec<&'a [[u8; 2]]>,
    /// By constant: its index in `refs`, in the list of its kind.
    known: Vec<Option<RefIndex>>,
    interned: Vec<Option<Name>>,
    /// By method of `refs`.
    shapes: Vec<Shape>,
    pub refs: GrowingRefs,
    pub has_printed_record: bool,
}

/// The lists of [`Refs`].
#[derive(Default)]
pub struct GrowingRefs {
    pub fields: Vec<MemberRef>,
    pub methods: Vec<MemberRef>,
    types: Vec<Name>,
    lambdas: Vec<Lambda>,
    longs: Vec<i64>,
}

impl GrowingRefs {
    pub fn kept(&self) -> Refs {
        Refs {
            fields: keep_list(&self.fields),
            methods: keep_list(&self.methods),
            types: keep_list(&self.types),
            lambdas: keep_list(&self.lambdas),
            longs: keep_list(&self.longs),
        }
    }
}

/// How a call changes the operand stack.
#[derive(Clone, Copy)]
pub struct Shape {
    descriptor: Name,
    pub parameter_count: u16,
    pub parameter_slots: usize,
    pub result_slots: u8,
    pub returns_flag: bool,
}

impl Shape {
    /// `text` is that of `descriptor`, from a place that is faster to read.
    #[inline]
    fn of(descriptor: Name, text: &[u8]) -> Shape {
        let (parameter_count, parameter_slots) = descriptor::parameter_slots(text)
            .fold((0, 0), |(count, slots), size| (count + 1, slots + usize::from(size)));
        Shape {
            descriptor,
            parameter_count,
            parameter_slots,
            result_slots: descriptor::result_slots(text),
            returns_flag: text.ends_with(b")Z"),
        }
    }

    pub fn parameter_sizes(self) -> impl Iterator<Item = u8> {
        let is_plain = self.parameter_slots == usize::from(self.parameter_count);
        let wide =
            descriptor::parameter_slots(if is_plain { b"" } else { self.descriptor.as_str().as_bytes() });
        wide.chain(std::iter::repeat(1)).take(self.parameter_count.into())
    }
}

impl<'a> Pool<'a> {
    pub fn new(constants: &'a Constants<'a>, mapping: Option<&'a Mapping>) -> Self {
        let size = constants.count();
        Pool {
            constants,
            mapping,
            bootstraps: Vec::new(),
            has_printed_record: false,
            known: vec![None; size],
            interned: vec![None; size],
            shapes: Vec::with_capacity(size / 4),
            refs: GrowingRefs {
                fields: Vec::with_capacity(size / 8),
                methods: Vec::with_capacity(size / 4),
                types: Vec::with_capacity(size / 8),
                ..GrowingRefs::default()
            },
        }
    }

    /// Looks up at once the texts that will be asked for one by one. A bad index is reported then.
    pub fn expect_texts(&mut self, indices: impl Iterator<Item = u16>) {
        let mut lookups = Vec::with_capacity(self.constants.count() / 2);
        for index in indices {
            if let Ok(text) = self.constants.raw_text(index)
                && self.interned[usize::from(index)].replace(Name::default()).is_none()
            {
                lookups.push((index, Lookup::start(text)));
            }
        }
        for (index, lookup) in lookups {
            self.interned[usize::from(index)] = Some(lookup.finish(decoded));
        }
    }

    pub fn read_bootstraps(&mut self, attribute: &'a [u8]) -> Result<()> {
        let mut bytes = Bytes(attribute);
        self.bootstraps =
            (0..bytes.u16()?).map(|_| bytes.u16().and_then(|_method| bytes.rows())).collect::<Result<_>>()?;
        Ok(())
    }

    #[inline]
    pub fn text(&mut self, index: u16) -> Result<Name> {
        let text = self.constants.raw_text(index)?;
        Ok(*self.interned[usize::from(index)].get_or_insert_with(|| Name::of_bytes(text, decoded)))
    }

    pub fn class_name(&mut self, index: u16) -> Result<Name> {
        let Constant::Class(name) = self.constants.get(index)? else { bail!("constant {index} is no class") };
        if let Some(name) = self.interned[usize::from(index)] {
            return Ok(name);
        }
        let text = self.constants.raw_text(name)?;
        let array = text.starts_with(b"[").then(|| descriptor::type_name(&decoded(text))).flatten();
        Ok(*self.interned[usize::from(index)].insert(array.unwrap_or_else(|| descriptor::dotted(text))))
    }

    pub fn class_list(&mut self, indices: &[[u8; 2]]) -> Result<Kept<[Name]>> {
        let names = indices.iter().map(|index| self.class_name(word(index, 0)));
        Ok(keep_list(&names.collect::<Result<SmallVec<[Name; 8]>>>()?))
    }

    pub fn type_ref(&mut self, index: u16) -> Result<RefIndex> {
        let name = self.class_name(index)?;
        Ok(*self.known[usize::from(index)].get_or_insert_with(|| push(&mut self.refs.types, name)))
    }

    pub fn field_ref(&mut self, index: u16) -> Result<RefIndex> {
        let Constant::Field(class, pair) = self.constants.get(index)? else {
            bail!("constant {index} is no field")
        };
        self.member_ref(index, class, pair, |refs| &mut refs.fields)
    }

    pub fn method_ref(&mut self, index: u16) -> Result<RefIndex> {
        let Constant::Method(class, pair) = self.constants.get(index)? else {
            bail!("constant {index} is no method")
        };
        let method = self.member_ref(index, class, pair, |refs| &mut refs.methods)?;
        if self.shapes.len() < self.refs.methods.len() {
            let shape = self.shape_in(pair)?;
            self.shapes.push(shape);
        }
        Ok(method)
    }

    /// A field or a method, with the class and the name that it had before it was minified. It adds nothing to `refs`.
    pub fn original_member(&mut self, index: u16) -> Option<MemberRef> {
        let (Constant::Field(class, pair) | Constant::Method(class, pair)) =
            self.constants.get(index).ok()?
        else {
            return None;
        };
        let (owner, (name, descriptor)) = (self.class_name(class).ok()?, self.name_and_type(pair).ok()?);
        let Some(mapping) = self.mapping else { return Some(MemberRef { owner, name, descriptor }) };
        let name = mapping.method(&owner, &name, &descriptor).map_or(name, Name::from);
        Some(MemberRef { owner: mapping.original_name(owner), name, descriptor })
    }

    /// The first constant for a field of this name.
    pub fn field_constant(&mut self, name: &str) -> Option<u16> {
        (0..self.constants.count() as u16).find(|&index| {
            matches!(self.constants.get(index), Ok(Constant::Field(_, pair))
                if self.name_and_type(pair).is_ok_and(|(own, _)| own == name))
        })
    }

    pub fn shape(&self, method: RefIndex) -> Shape {
        self.shapes[usize::from(method)]
    }

    pub fn shape_of(&mut self, descriptor: u16) -> Result<Shape> {
        Ok(Shape::of(self.text(descriptor)?, self.constants.raw_text(descriptor)?))
    }

    pub fn shape_in(&mut self, name_and_type: u16) -> Result<Shape> {
        let Constant::NameAndType(_, descriptor) = self.constants.get(name_and_type)? else {
            bail!("constant {name_and_type} is no name and type")
        };
        self.shape_of(descriptor)
    }

    fn member_ref(
        &mut self,
        index: u16,
        class: u16,
        name_and_type: u16,
        list: impl Fn(&mut GrowingRefs) -> &mut Vec<MemberRef>,
    ) -> Result<RefIndex> {
        if let Some(known) = self.known[usize::from(index)] {
            return Ok(known);
        }
        let (name, descriptor) = self.name_and_type(name_and_type)?;
        let member = MemberRef { owner: self.class_name(class)?, name, descriptor };
        Ok(*self.known[usize::from(index)].insert(push(list(&mut self.refs), member)))
    }

    #[inline]
    pub fn name_and_type(&mut self, index: u16) -> Result<(Name, Name)> {
        let Constant::NameAndType(name, descriptor) = self.constants.get(index)? else {
            bail!("constant {index} is no name and type")
        };
        Ok((self.text(name)?, self.text(descriptor)?))
    }

    /// A method that no constant need name. `None` if there is no room for it.
    pub fn implied_method(&mut self, member: MemberRef) -> Option<RefIndex> {
        let methods = &mut self.refs.methods;
        let known = methods.iter().position(|&known| known == member).map(|index| index as RefIndex);
        known.or_else(|| {
            (methods.len() + self.known.len() < RefIndex::MAX.into()).then(|| {
                self.shapes.push(Shape::of(member.descriptor, member.descriptor.as_bytes()));
                push(methods, member)
            })
        })
    }

    /// What `ldc` pushes.
    pub fn constant(&mut self, index: u16, is_locked: bool) -> Result<Value> {
        Ok(match self.constants.get(index)? {
            Constant::Int(int) => int.try_into().map(Value::Int).unwrap_or_else(|_| {
                let known = &mut self.known[usize::from(index)];
                Value::Long(*known.get_or_insert_with(|| push(&mut self.refs.longs, int)))
            }),
            Constant::Class(_) => Value::ClassLiteral(self.type_ref(index)?),
            // Only a string that could name a class or serve as a lock is worth its memory.
            Constant::String(text) if is_locked || !self.constants.raw_text(text)?.contains(&b' ') => {
                Value::Text(self.text(text)?)
            }
            _ => Value::Unknown,
        })
    }

    /// The one that the call site makes.
    pub fn lambda_ref(&mut self, site: u16, lambda: Lambda) -> RefIndex {
        *self.known[usize::from(site)].get_or_insert_with(|| push(&mut self.refs.lambdas, lambda))
    }

    /// The constants that a bootstrap method is passed.
    pub fn bootstrap_arguments(&self, bootstrap: u16) -> Result<&'a [[u8; 2]]> {
        self.bootstraps.get(usize::from(bootstrap)).copied().context("a bootstrap method is missing")
    }
}

/// A list cannot outgrow its index type, since each entry has a constant, or is one that `implied_method` had room for.
fn push<T>(list: &mut Vec<T>, item: T) -> RefIndex {
    list.push(item);
    (list.len() - 1) as RefIndex
}
