//! The constant pool, with each entry that code uses turned into a [`Refs`] entry once.

use anyhow::{Context, Result, bail};
use smallvec::SmallVec;

use super::bytes::{Bytes, word};
use super::class_file::{Constant, Constants, decoded};
use super::descriptor;
use super::ir::{Invoke, Lambda, MemberRef, RefIndex, Refs, Value};
use super::kept::{Kept, keep_list};
use crate::name::{Lookup, Name};

pub struct Pool<'a> {
    pub constants: &'a Constants<'a>,
    /// The arguments of each bootstrap method.
    bootstraps: Vec<&'a [[u8; 2]]>,
    /// By constant: its index in `refs`, in the list of its kind.
    known: Vec<Option<RefIndex>>,
    interned: Vec<Option<Name>>,
    /// By method of `refs`.
    shapes: Vec<Shape>,
    pub refs: GrowingRefs,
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
    pub fn new(constants: &'a Constants<'a>) -> Self {
        let size = constants.count();
        Pool {
            constants,
            bootstraps: Vec::new(),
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

    pub fn shape(&self, method: RefIndex) -> Shape {
        self.shapes[usize::from(method)]
    }

    pub fn shape_of(&mut self, descriptor: u16) -> Result<Shape> {
        Ok(Shape::of(self.text(descriptor)?, self.constants.raw_text(descriptor)?))
    }

    fn shape_in(&mut self, name_and_type: u16) -> Result<Shape> {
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
    fn name_and_type(&mut self, index: u16) -> Result<(Name, Name)> {
        let Constant::NameAndType(name, descriptor) = self.constants.get(index)? else {
            bail!("constant {index} is no name and type")
        };
        Ok((self.text(name)?, self.text(descriptor)?))
    }

    /// For a call site that joins strings: the `toString` of each operand that has one worth following.
    pub fn conversions(&mut self, site: u16) -> Result<Vec<Option<RefIndex>>> {
        let Constant::CallSite { name_and_type, .. } = self.constants.get(site)? else {
            return Ok(Vec::new());
        };
        let (name, site) = self.name_and_type(name_and_type)?;
        if !name.starts_with("makeConcat") {
            return Ok(Vec::new());
        }
        let conversion = |operand| {
            let owner = descriptor::type_name(operand)
                .filter(|_| operand.starts_with('L') && !operand.starts_with("Ljava/lang/"))?;
            let member =
                MemberRef { owner, name: "toString".into(), descriptor: "()Ljava/lang/String;".into() };
            let methods = &mut self.refs.methods;
            let known = methods.iter().position(|&known| known == member).map(|index| index as RefIndex);
            known.or_else(|| {
                (methods.len() + self.known.len() < RefIndex::MAX.into()).then(|| {
                    self.shapes.push(Shape::of(member.descriptor, member.descriptor.as_bytes()));
                    push(methods, member)
                })
            })
        };
        Ok(descriptor::parameters(&site).map(conversion).collect())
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

    /// An `invokedynamic`'s shape, and its lambda if it makes one.
    pub fn dynamic_call(&mut self, index: u16) -> Result<(Shape, Option<RefIndex>)> {
        let Constant::CallSite { bootstrap, name_and_type } = self.constants.get(index)? else {
            bail!("constant {index} is no call site")
        };
        let (name, site_descriptor) = self.name_and_type(name_and_type)?;
        let shape = self.shape_in(name_and_type)?;
        if let Some(known) = self.known[usize::from(index)] {
            return Ok((shape, Some(known)));
        }
        let mut arguments =
            self.bootstraps.get(usize::from(bootstrap)).context("a bootstrap method is missing")?.iter();
        let mut next = || self.constants.get(word(arguments.next()?, 0)).ok();
        // The arguments of a lambda factory begin with a method type and a method handle.
        let (Some(Constant::MethodType(erased)), Some(Constant::MethodHandle { kind, member })) =
            (next(), next())
        else {
            return Ok((shape, None));
        };
        // The kinds of JVMS 5.4.3.5.
        let invoke = match kind {
            6 => Invoke::Static,
            7 | 8 => Invoke::Special,
            5 | 9 => Invoke::Virtual,
            _ => return Ok((shape, None)),
        };
        let Some(interface) = descriptor::type_name(descriptor::result(&site_descriptor)) else {
            return Ok((shape, None));
        };
        let descriptor = self.text(erased)?;
        let target = self.method_ref(member)?;
        let lambda = push(&mut self.refs.lambdas, Lambda { interface, name, descriptor, target, invoke });
        self.known[usize::from(index)] = Some(lambda);
        Ok((shape, Some(lambda)))
    }
}

/// A list cannot outgrow its index type, since each entry has a constant, or is one that `conversions` had room for.
fn push<T>(list: &mut Vec<T>, item: T) -> RefIndex {
    list.push(item);
    (list.len() - 1) as RefIndex
}
