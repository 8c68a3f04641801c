//! Turns a class file into declarations and a small lock IR. It never looks at another class.

mod annotations;
mod bytes;
mod cfg;
pub mod descriptor;
#[cfg(test)]
mod differential;
mod draft;
mod instruction;
pub mod ir;
mod kotlin;
mod lines;
pub mod module;
mod paths;
mod pool;
mod shape;
mod simulate;

use std::panic::{UnwindSafe, catch_unwind};

use anyhow::{Context, Result, bail};
use noak::reader::attributes::BootstrapMethod;
use noak::reader::{Attribute, AttributeContent, DecodeMany};
use ustr::Ustr;

use bytes::Bytes;
use cfg::Handler;
use draft::Draft;
use instruction::Instruction;
use ir::{Access, Body, Class, Field, Method};
use lines::{DebugInfo, InlineMap};
use pool::Pool;
use simulate::MethodCode;

/// Any class-file version is tried. An error says what is wrong with the bytes.
pub fn lift(bytes: &[u8]) -> Result<Class> {
    panic_as_error(|| lift_class(bytes))
}

/// A panic on one class, here or in the class-file crate, should cost that class and not the run.
fn panic_as_error<T>(work: impl FnOnce() -> Result<T> + UnwindSafe) -> Result<T> {
    catch_unwind(work).unwrap_or_else(|_| bail!("it hit a bug in impasse; please report it with the class"))
}

fn lift_class(bytes: &[u8]) -> Result<Class> {
    let file = noak::reader::Class::new(bytes)?;
    let pool_size = Bytes(&bytes[8..]).u16()?;
    let mut pool = Pool::new(file.pool(), pool_size, bootstrap_methods(&file)?);
    let mut class = Class {
        name: pool.class_name(file.this_class().as_u16())?,
        access: Access::from_bits_retain(file.access_flags().bits()),
        superclass: file.super_class().map(|class| pool.class_name(class.as_u16())).transpose()?,
        interfaces: file
            .interfaces()
            .iter()
            .map(|class| pool.class_name(class?.as_u16()))
            .collect::<Result<_>>()?,
        is_local: false,
        is_internal: false,
        module: None,
        source_file: None,
        annotations: Vec::new(),
        fields: Vec::new(),
        methods: Vec::new(),
        refs: ir::Refs::default(),
    };
    let mut inlined = InlineMap::default();
    for_each_attribute(&file.attributes(), &mut pool, |name, attribute, pool| {
        let content = attribute.content();
        match name {
            b"SourceFile" => class.source_file = Some(pool.text(Bytes(content).u16()?)?),
            b"SourceDebugExtension" => inlined = InlineMap::parse(&String::from_utf8_lossy(content)),
            b"Module" => class.module = Some(Box::new(module::read(content, pool.constants())?)),
            b"InnerClasses" => read_nesting(content, file.this_class().as_u16(), &mut class)?,
            _ => {
                annotations::read(name, content, pool, &mut class.annotations)?;
                class.is_internal |=
                    name == b"RuntimeVisibleAnnotations" && annotations::mark_internal(content, pool)?;
            }
        }
        Ok(())
    })?;
    for field in file.fields() {
        class.fields.push(lift_field(&field?, &mut pool)?);
    }
    let mut lifter = MethodLifter { class: class.name, inlined, ..MethodLifter::default() };
    for method in file.methods() {
        class.methods.push(lifter.method(&method?, &mut pool)?);
    }
    class.fields.shrink_to_fit();
    class.methods.shrink_to_fit();
    class.refs = pool.refs;
    Ok(class)
}

fn bootstrap_methods<'a>(file: &noak::reader::Class<'a>) -> Result<Vec<BootstrapMethod<'a>>> {
    for attribute in file.attributes() {
        let attribute = attribute?;
        if file.pool().get(attribute.name())?.content.as_bytes() == b"BootstrapMethods"
            && let AttributeContent::BootstrapMethods(table) = attribute.read_content(file.pool())?
        {
            return Ok(table.methods().iter().collect::<Result<_, _>>()?);
        }
    }
    Ok(Vec::new())
}

fn for_each_attribute<'a>(
    attributes: &DecodeMany<'a, Attribute<'a>, u16>,
    pool: &mut Pool<'a>,
    mut visit: impl FnMut(&[u8], &Attribute<'a>, &mut Pool<'a>) -> Result<()>,
) -> Result<()> {
    attributes.iter().try_for_each(|attribute| {
        let attribute = attribute?;
        visit(pool.raw_text(attribute.name().as_u16())?.as_bytes(), &attribute, pool)
    })
}

fn read_nesting(table: &[u8], this_class: u16, class: &mut Class) -> Result<()> {
    let mut bytes = Bytes(table);
    for _ in 0..bytes.u16()? {
        let (inner, outer, _name, flags) = (bytes.u16()?, bytes.u16()?, bytes.u16()?, bytes.u16()?);
        if inner == this_class {
            class.access = Access::from_bits_retain(flags);
            class.is_local = outer == 0;
        }
    }
    Ok(())
}

fn class_list(table: &[u8], pool: &mut Pool<'_>) -> Result<Box<[Ustr]>> {
    let mut bytes = Bytes(table);
    (0..bytes.u16()?).map(|_| pool.class_name(bytes.u16()?)).collect()
}

fn lift_field<'a>(field: &noak::reader::Field<'a>, pool: &mut Pool<'a>) -> Result<Field> {
    let mut annotations = Vec::new();
    for_each_attribute(&field.attributes(), pool, |name, attribute, pool| {
        annotations::read(name, attribute.content(), pool, &mut annotations)
    })?;
    Ok(Field {
        name: pool.text(field.name().as_u16())?,
        descriptor: pool.text(field.descriptor().as_u16())?,
        access: Access::from_bits_retain(field.access_flags().bits()),
        annotations,
    })
}

/// Keeps its buffers from one method of a class to the next.
#[derive(Default)]
struct MethodLifter {
    class: Ustr,
    inlined: InlineMap,
    instructions: Vec<(u32, Instruction)>,
    debug: DebugInfo,
    draft: Draft,
}

impl MethodLifter {
    fn method<'a>(&mut self, raw: &noak::reader::Method<'a>, pool: &mut Pool<'a>) -> Result<Method> {
        let mut method = Method {
            name: pool.text(raw.name().as_u16())?,
            descriptor: pool.text(raw.descriptor().as_u16())?,
            access: Access::from_bits_retain(raw.access_flags().bits()),
            parameter_count: 0,
            throws: Box::default(),
            annotations: Vec::new(),
            body: Body::default(),
        };
        method.access.set(Access::STATIC, method.is_static() || method.is_class_initialiser());
        method.parameter_count =
            descriptor::parameters(&method.descriptor).count() as u16 + u16::from(!method.is_static());
        for_each_attribute(&raw.attributes(), pool, |name, attribute, pool| {
            match name {
                b"Code" => method.body = self.body(&method, attribute, pool)?,
                b"Exceptions" => method.throws = class_list(attribute.content(), pool)?,
                b"Synthetic" => method.access |= Access::SYNTHETIC,
                _ => annotations::read(name, attribute.content(), pool, &mut method.annotations)?,
            }
            Ok(())
        })
        .with_context(|| format!("in method {}", method.name))?;
        Ok(method)
    }

    fn body<'a>(&mut self, method: &Method, attribute: &Attribute<'a>, pool: &mut Pool<'a>) -> Result<Body> {
        let AttributeContent::Code(code) = attribute.read_content(pool.constants())? else {
            bail!("the code cannot be read");
        };
        self.instructions.clear();
        instruction::decode(&code, attribute.content(), &mut self.instructions)?;
        self.debug.clear();
        for_each_attribute(&code.attributes(), pool, |name, attribute, _| match name {
            b"LineNumberTable" => self.debug.add_lines(attribute.content(), &self.inlined),
            b"LocalVariableTable" => self.debug.add_variables(attribute.content()),
            _ => Ok(()),
        })?;
        let mut handler = |raw: noak::reader::attributes::ExceptionHandler<'_>| {
            let caught = raw.catch_type().map(|class| pool.class_name(class.as_u16())).transpose()?;
            Ok(Handler {
                covers: raw.start().as_u32()..raw.end().as_u32(),
                target: raw.handler().as_u32(),
                catches_all: caught.is_none_or(|class| class == "java.lang.Throwable"),
            })
        };
        let handlers = code.exception_handlers().map(&mut handler).collect::<Result<Vec<_>>>()?;
        let code = MethodCode {
            class: self.class,
            descriptor: method.descriptor,
            is_static: method.is_static(),
            local_count: code.max_locals(),
            stack_size: code.max_stack(),
            instructions: &self.instructions,
            blocks: &cfg::blocks(&self.instructions, &handlers)?,
            debug: &self.debug,
        };
        simulate::simulate(&code, pool, &mut self.draft)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_an_error() {
        let error = panic_as_error::<()>(|| panic!("in the reader")).unwrap_err();
        assert!(error.to_string().contains("a bug in impasse"), "{error}");
    }
}
