//! What is kept of a module: who calls whom, and what each function does to the variables that
//! matter. An entry point's interface follows from that.

use std::sync::{Arc, OnceLock};

use super::interface::*;
use super::numbers::{Formula, Number, Values};

/// No device has more color attachments. It keeps a huge array from costing time.
const MOST_LOCATIONS: u32 = 32;

#[derive(Default)]
pub struct Module {
    pub(super) entries: Vec<Entry>,
    pub(super) functions: Vec<Function>,
    pub(super) variables: Vec<Variable>,
    pub(super) formulas: Vec<Formula>,
    pub(super) capabilities: Marks,
}

pub(super) struct Entry {
    pub name: Box<[u8]>,
    pub model: ExecutionModel,
    pub function: usize,
    /// The variables of its interface.
    pub listed: Vec<usize>,
    /// Most pipelines share this one.
    pub unspecialized: OnceLock<Arc<Interface>>,
}

#[derive(Default)]
pub(super) struct Function {
    pub callees: Vec<usize>,
    pub uses: Vec<Use>,
    pub untraced: Operations,
    pub marks: Marks,
}

/// The first indices on the way from a variable to a part of it.
pub(super) type Indices = [Option<Number>; 2];

#[derive(Clone, Copy)]
pub(super) struct Use {
    pub variable: usize,
    pub indices: Indices,
    pub operations: Operations,
}

pub(super) struct Variable {
    pub name: Option<Arc<str>>,
    /// `None` unless it is an array. An array of arrays has an unknown one.
    pub length: Option<Number>,
    pub is_nested: bool,
    pub role: Role,
}

pub(super) enum Role {
    Image {
        set: u32,
        binding: u32,
        image_type: ImageType,
        input_attachment_index: Option<u32>,
    },
    /// A storage buffer, with its set and binding.
    Buffer(u32, u32),
    Output(OutputPlace),
    /// An output that is no number, vector or array of those.
    OddOutput,
    /// To use it earns the mark.
    Marked(Mark),
    /// To use one of these members earns its mark.
    Block(MarkedMembers),
    /// An image that can't be a target.
    Ignored,
}

/// No block has more built-ins that matter.
pub(super) type MarkedMembers = [Option<(u32, Mark)>; 4];

#[derive(Clone, Copy)]
pub(super) struct OutputPlace {
    pub location: u32,
    pub index: u32,
    pub first_component: u32,
    pub component_count: u32,
    pub numeric: NumericType,
    pub is_initialized: bool,
}

impl Module {
    /// `None` if there is no such entry point. `constants` are the specialization's ids and values.
    pub fn interface(
        &self,
        model: ExecutionModel,
        name: &[u8],
        constants: &mut [(u32, u32)],
    ) -> Option<Arc<Interface>> {
        let entry = self.entries.iter().find(|it| it.model == model && *it.name == *name)?;
        if constants.is_empty() || self.formulas.is_empty() {
            let resolve = || Arc::new(self.resolve(entry, &Values::of(&self.formulas, |_| None)));
            return Some(entry.unspecialized.get_or_init(resolve).clone());
        }
        constants.sort_unstable();
        let given = |id| Some(constants[constants.binary_search_by_key(&id, |it| it.0).ok()?].1);
        Some(Arc::new(self.resolve(entry, &Values::of(&self.formulas, given))))
    }

    pub fn entry_points(&self) -> impl Iterator<Item = (ExecutionModel, &[u8])> {
        self.entries.iter().map(|it| (it.model, &*it.name))
    }

    /// Programs keep thousands of modules.
    pub(super) fn shrink_to_fit(&mut self) {
        self.functions.shrink_to_fit();
        self.functions.iter_mut().for_each(|it| it.uses.shrink_to_fit());
        self.variables.shrink_to_fit();
    }

    fn resolve(&self, entry: &Entry, values: &Values) -> Interface {
        let mut interface = Interface { marks: self.capabilities, ..Interface::default() };
        let mut uses = vec![Vec::new(); self.variables.len()];
        for function in self.reachable(entry.function) {
            interface.untraced |= function.untraced;
            interface.marks.add_all(function.marks);
            function.uses.iter().for_each(|it| uses[it.variable].push(it));
        }
        let mut buffers = Vec::new();
        for (variable, uses) in self.variables.iter().zip(&uses).filter(|it| !it.1.is_empty()) {
            if let Role::Buffer(set, binding) = variable.role
                && uses.iter().any(|it| it.operations.contains(Operations::WRITE))
            {
                buffers.push((set, binding));
            }
            interface.images.extend(variable.as_image(uses, values));
            variable.add_marks(uses, &mut interface.marks);
        }
        buffers.sort_unstable();
        buffers.dedup();
        interface.written_buffers = buffers.len() as u32;
        interface.images.sort_by_key(|it| (it.set, it.binding));
        interface.images.shrink_to_fit();

        let listed = || entry.listed.iter().map(|at| (&self.variables[*at], &uses[*at]));
        if listed().any(|(it, _)| matches!(it.role, Role::Marked(Mark::UsesLayer))) {
            interface.marks.add(Mark::DeclaresLayer);
        }
        if entry.model == ExecutionModel::Fragment {
            let mut outputs = Vec::new();
            let all =
                listed().try_for_each(|(it, uses)| it.add_outputs(uses, values, &mut outputs));
            outputs.sort_by_key(|it| (it.location, it.index));
            outputs.shrink_to_fit();
            interface.outputs = all.map(|()| outputs);
        }
        interface
    }

    fn reachable(&self, first: usize) -> impl Iterator<Item = &Function> {
        let (mut waiting, mut is_met) = (vec![first], vec![false; self.functions.len()]);
        is_met[first] = true;
        std::iter::from_fn(move || {
            let function = &self.functions[waiting.pop()?];
            let callees = function.callees.iter();
            waiting.extend(callees.filter(|it| !std::mem::replace(&mut is_met[**it], true)));
            Some(function)
        })
    }
}

impl Variable {
    /// The element that `indices` pick, if that is known, and the next index.
    fn element(&self, indices: Indices, values: &Values) -> (Option<u32>, Option<Number>) {
        match self.length {
            None => (Some(0), indices[0]),
            Some(_) if self.is_nested => (None, None),
            Some(_) => (indices[0].and_then(|it| values.get(it)), indices[1]),
        }
    }

    fn element_count(&self, values: &Values) -> Option<u32> {
        self.length.map_or(Some(1), |it| values.get(it))
    }

    fn as_image(&self, uses: &[&Use], values: &Values) -> Option<ImageVariable> {
        let Role::Image { set, binding, image_type, input_attachment_index } = self.role else {
            return None;
        };
        let of_element = |it: &&Use| ElementUse {
            element: self.element(it.indices, values).0,
            operations: it.operations,
        };
        let length = self.element_count(values);
        let mut uses: Vec<_> = uses.iter().map(of_element).collect();
        // Code for elements past a specialized length is there, but must not run.
        let is_outside =
            |it: &ElementUse| it.element.zip(length).is_some_and(|(at, end)| at >= end);
        uses.retain(|it| !it.operations.is_empty() && !is_outside(it));
        uses.sort_unstable_by_key(|it| it.element);
        uses.dedup_by(|later, first| {
            let is_same = later.element == first.element;
            if is_same {
                first.operations |= later.operations;
            }
            is_same
        });
        uses.shrink_to_fit();
        Some(ImageVariable {
            name: self.name.clone(),
            set,
            binding,
            image_type,
            input_attachment_index,
            is_array: self.length.is_some(),
            length,
            uses,
        })
    }

    fn add_marks(&self, uses: &[&Use], marks: &mut Marks) {
        match self.role {
            Role::Marked(mark) => marks.add(mark),
            Role::Block(members) => {
                for (member, mark) in members.into_iter().flatten() {
                    let picked = |it: &&Use| it.indices[usize::from(self.length.is_some())];
                    if uses
                        .iter()
                        .map(picked)
                        .any(|it| it.is_none_or(|it| it == Number::Literal(member)))
                    {
                        marks.add(mark);
                    }
                }
            }
            _ => {}
        }
    }

    /// `None` if it is an output that can't be described.
    fn add_outputs(&self, uses: &[&Use], values: &Values, outputs: &mut Vec<Output>) -> Option<()> {
        let place = match self.role {
            Role::Output(place) => place,
            Role::OddOutput => return None,
            _ => return Some(()),
        };
        let bits =
            |first: u32, count: u32| (((1u32 << count.min(4)) - 1) << first.min(4)) as u8 & 0xf;
        let components = bits(place.first_component, place.component_count);
        let count = self.element_count(values)?.min(MOST_LOCATIONS);
        let last = MOST_LOCATIONS.max(place.location);
        let end = place.location.saturating_add(count).min(last.saturating_add(1));
        for (element, location) in (0..).zip(place.location..end) {
            let mut written = if place.is_initialized { components } else { 0 };
            for it in uses.iter().filter(|it| it.operations.contains(Operations::WRITE)) {
                let (picked, component) = self.element(it.indices, values);
                if picked.is_none_or(|it| it == element) {
                    let one =
                        |at: u32| bits(place.first_component.saturating_add(at), 1) & components;
                    written |= component.and_then(|it| values.get(it)).map_or(components, one);
                }
            }
            let (name, OutputPlace { index, numeric, .. }) = (self.name.clone(), place);
            outputs.push(Output { name, location, index, numeric, components, written });
        }
        Some(())
    }
}
