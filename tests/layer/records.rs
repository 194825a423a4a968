//! What the layer records of its own work: what it checked, what it could not, and where.

use std::ffi::CString;

use passlint::internal::report::{Record, WorkCounts, read};

use crate::support::*;

const TARGET: Layout = Layout::COLOR_ATTACHMENT_OPTIMAL;

fn records_of(mut setup: Setup, work: impl FnOnce(&Gpu)) -> Vec<Record> {
    let log = tempfile::NamedTempFile::new().unwrap();
    let path = CString::new(log.path().to_str().unwrap()).unwrap();
    setup
        .settings
        .extend([(c"log_format", c"json"), (c"log_filename", Box::leak(path.into()) as _)]);
    work(&Gpu::new(&setup, Api::V1));
    read(log.path()).unwrap().records
}

/// A pass that expects its new image in a layout that nothing has given it.
fn in_wrong_layout(gpu: &Gpu) -> vk::RenderPassBeginInfo<'static> {
    let mut pass = Pass::forward();
    pass.attachments[0].initial_layout = TARGET;
    gpu.build(&Scene::of(pass)).begin
}

#[test]
fn draws_and_devices_are_counted() {
    let records = records_of(Setup::default(), |gpu| {
        let commands = gpu.fresh_primary();
        Frame::new(gpu, 1).record(commands, 20);
        commands.run(gpu.queue(0));
    });
    assert!(records.contains(&Record::Work(WorkCounts { devices: 1, draws: 20 })), "{records:#?}");
}

#[test]
fn only_an_unknown_command_that_may_touch_images_turns_their_checks_off() {
    for (extension, command, is_off) in [
        ("VK_TEST_paint", "vkCmdPaintImageTEST", true),
        ("VK_TEST_weather", "vkGetWeatherTEST", false),
    ] {
        let mut setup = Setup::default();
        setup.extensions.insert(extension.into());
        setup.profile.device_extensions.push(extension.into());
        let records = records_of(setup, |gpu| {
            gpu.function::<unsafe extern "system" fn()>(command);
            gpu.primary().begin_pass(&in_wrong_layout(gpu)).end_pass().submit();
            assert_eq!(gpu.take_ids().is_empty(), is_off, "{extension}");
        });
        let names = |name| {
            records
                .iter()
                .any(|it| matches!(it, Record::Unchecked(gap) if gap.reason.contains(name)))
        };
        assert_eq!([names(extension), names(command)], [true, is_off], "{records:#?}");
    }
}

#[test]
fn a_finding_at_submit_has_the_site_of_its_begin() {
    let records = records_of(Setup { settings: Vec::new(), ..Setup::default() }, |gpu| {
        gpu.primary().begin_pass(&in_wrong_layout(gpu)).end_pass().submit();
        assert_eq!(gpu.take_ids(), ["vkCmdBeginRenderPass-initialLayout-00900"]);
    });
    let mut findings =
        records.iter().filter_map(|it| if let Record::Finding(it) = it { Some(it) } else { None });
    let finding = findings.next().unwrap();
    let begin = finding.related[0].call_site.as_ref().and_then(|site| site.function.as_ref());
    assert!(begin.is_some_and(|function| function.contains("begin_pass")), "{finding:#?}");
}

#[test]
fn the_submit_of_a_command_that_was_stopped_is_named_as_unchecked() {
    for refuses in [true, false] {
        let records = records_of(Setup { refuses, ..Setup::default() }, |gpu| {
            let image = gpu.create_target(&Target::new(COLOR));
            let commands = gpu.primary().move_image(&image, [Layout::UNDEFINED, TARGET]);
            commands.move_image(&image, [Layout::GENERAL, TARGET]).submit();
            assert_eq!(gpu.take_ids(), ["VkImageMemoryBarrier-oldLayout-01197"]);
        });
        let is_named =
            |it: &_| matches!(it, Record::Unchecked(gap) if gap.reason.contains("stopped"));
        assert_eq!(records.iter().any(is_named), refuses, "{records:#?}");
    }
}
