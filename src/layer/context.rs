//! From the drafts of one call to delivered findings.

use ash::vk;

use super::delivery::{Identity, Verdict, fingerprint};
use super::instance::{INSTANCES, Instance};
pub use super::panics::contain;
use crate::finding::{Draft, Findings, INTERNAL_ERROR, UNKNOWN_HANDLE};
use crate::model::{Hex, ObjectName, Path};
use crate::registry::{EntryPoint, Field, Implicit, Owner};
use crate::report::{FieldValue, Finding, Label, Object};
use crate::rules::catalogue::spec_link;

/// What the findings of one call have in common.
pub struct Context<'a> {
    pub instance: &'a Instance,
    pub entry: EntryPoint,
    /// The command buffer that the call is made on, and its open labels.
    pub command_buffer: Option<(ObjectName, Vec<Label>)>,
}

impl Context<'_> {
    #[cold]
    #[inline(never)]
    pub fn deliver(&self, findings: Findings) -> Verdict {
        let mut verdict = Verdict::Proceed;
        for draft in findings.settle() {
            if contain(|| self.deliver_one(draft)) == Ok(Verdict::Stop) {
                verdict = Verdict::Stop;
            }
        }
        verdict
    }

    /// The call goes down whatever a callback answers to this: the application is not at fault.
    #[cold]
    #[inline(never)]
    pub fn report_panic(&self, text: String) {
        let mut findings = Findings::new(self.entry.command());
        findings
            .add(Draft::own(&INTERNAL_ERROR, "passlint failed while it checked this call".into()))
            .note(text);
        self.deliver(findings);
    }

    fn deliver_one(&self, mut draft: Draft) -> Verdict {
        let Some(id) = draft.id.take() else { return Verdict::Proceed };
        let delivery = &self.instance.delivery;
        if !delivery.takes(&id, draft.severity) {
            return Verdict::Proceed;
        }
        let related = std::mem::take(&mut draft.related);
        let origin = delivery.origin(draft.made_at.map(|it| it.stack), related);
        // A mistake is the same one in each frame's command buffer, so only its name counts.
        let buffer = self.command_buffer.as_ref().and_then(|(it, _)| it.debug_name.as_deref());
        let is_telling = |it: &&ObjectName| it.object_type != vk::ObjectType::COMMAND_BUFFER;
        let handles: Vec<_> = draft.objects.iter().filter(is_telling).map(|it| it.handle).collect();
        let names: Vec<_> = draft.objects.iter().flat_map(|it| it.debug_name.as_deref()).collect();
        let paths: Vec<Path> = draft.fields.iter().map(|(path, _)| *path).collect();
        let identity = Identity {
            id: &id,
            severity: draft.severity,
            field: fingerprint((paths.first(), &draft.elsewhere)),
            objects: fingerprint((handles, buffer)),
            details: fingerprint((
                self.entry.name(),
                paths,
                buffer,
                names,
                &draft.pass,
                &draft.elsewhere,
            )),
        };
        delivery.deliver(identity, origin, || self.finding(&id, draft))
    }

    /// All but where it was made, which `Origin` has.
    fn finding(&self, id: &str, draft: Draft) -> Finding {
        let mut objects = draft.objects;
        let mut labels = Vec::new();
        if let Some((buffer, open_labels)) = &self.command_buffer {
            objects.retain(|object| object != buffer);
            objects.insert(0, buffer.clone());
            labels.clone_from(open_labels);
        }
        let field = |(path, value): (Path, String)| FieldValue { path: path.to_string(), value };
        let object = |name: ObjectName| Object {
            type_name: name.type_name.to_owned(),
            object_type: name.object_type.as_raw(),
            handle: name.handle,
            name: name.debug_name.map(String::from),
        };
        Finding {
            id: id.to_owned(),
            severity: draft.severity,
            message: draft.message,
            command: draft.made_at.map_or(self.entry.name(), |it| it.command.name()).to_owned(),
            fields: draft.fields.into_iter().map(field).collect(),
            notes: draft.notes,
            help: draft.help.into_owned(),
            spec: spec_link(id),
            objects: objects.into_iter().map(object).collect(),
            labels,
            call_site: None,
            callers: Vec::new(),
            process: None,
            pass: draft.pass,
            related: Vec::new(),
            fix: draft.fix,
            saving: draft.saving,
            elsewhere: draft.elsewhere,
        }
    }
}

/// The finding of a call on a device, queue or command buffer that does not exist.
#[cold]
#[inline(never)]
pub fn unknown_handle(entry: EntryPoint, field: Field, handle: u64) -> Findings {
    let mut draft = Draft::own(
        &UNKNOWN_HANDLE,
        format!("this {field} is null, destroyed, or was never created"),
    );
    draft.id = Owner::Command(entry.command()).implicit_id(field, Implicit::Parameter).or(draft.id);
    let mut findings = Findings::new(entry.command());
    findings.add(draft).field(Path::CALL.member(field), Hex(handle));
    findings
}

/// With no device, there is no telling which instance the call was meant for.
#[cold]
#[inline(never)]
pub fn report_to_all(entry: EntryPoint, field: Field, handle: u64) {
    for instance in INSTANCES.all() {
        let context = Context { instance: &instance, entry, command_buffer: None };
        instance.delivery.admit_stray(|| _ = context.deliver(unknown_handle(entry, field, handle)));
    }
}
