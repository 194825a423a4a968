//! Each way to turn the layer on, on both loaders.

use test_driver::setup::{Environment, Icd, Loader, PASSLINT_LAYER};

use crate::support::*;
use crate::{MISSING_ATTACHMENT, broken_pass};

/// How often the example's mistake is reported when it runs with `variables`.
fn reports_with(loader: Loader, variables: &[(&str, &str)]) -> usize {
    let mut example = Environment::new(loader, Icd::Test).command(test_driver::example::path());
    example.args(["--mistake", "clear-read-only"]).envs(variables.iter().copied());
    let output = example.output().expect("the example starts");
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    assert!(text.contains("stopping here"), "{text}");
    text.matches("error[VUID-VkRenderPassCreateInfo2-pAttachments-02522]").count()
}

#[test]
fn by_variable() {
    let name = PASSLINT_LAYER.to_str().unwrap();
    let ways: [(&[_], _); 7] = [
        (&[], 0),
        (&[("PASSLINT", "1")], 1),
        (&[("PASSLINT", "0")], 0),
        (&[("PASSLINT", "1"), ("PASSLINT_DISABLE", "1")], 0),
        (&[("VK_INSTANCE_LAYERS", name)], 1),
        (&[("VK_LOADER_LAYERS_ENABLE", name)], 1),
        (&[("PASSLINT", "1"), ("VK_INSTANCE_LAYERS", name)], 1),
    ];
    for loader in Loader::ALL {
        for (variables, reports) in ways {
            assert_eq!(reports_with(loader, variables), reports, "{loader:?} {variables:?}");
        }
    }
}

#[test]
fn by_name_for_one_instance_alone() {
    for loader in Loader::ALL {
        let on = Gpu::new(&Setup { loader, ..Setup::default() }, Api::V1);
        let off = Gpu::new(&Setup { loader, layers: Vec::new(), ..Setup::default() }, Api::V1);
        off.create_pass(&broken_pass());
        on.assert_silent();
        on.create_pass(&broken_pass());
        assert_eq!(on.take_ids(), [MISSING_ATTACHMENT]);
        off.assert_silent();
    }
}

#[test]
fn commands_are_checked_under_their_khr_names_and_go_down_under_them() {
    for loader in Loader::ALL {
        let mut setup = Setup { loader, prefers_aliases: true, ..Setup::default() };
        setup.profile.log_calls = true;
        setup.extension(Extension::VK_KHR_create_renderpass2);
        setup.extension(Extension::VK_KHR_dynamic_rendering);
        let gpu = Gpu::new(&setup, Api::V2);
        gpu.create_pass(&broken_pass());
        gpu.begin(&Scene::of(Pass::forward())).begin_rendering(&gpu.rendering());
        let heard = gpu.take_findings();
        let ids = ["VkRenderPassCreateInfo2-attachment-03051", "vkCmdBeginRendering-renderpass"];
        assert!(heard.iter().map(|it| &it.id).eq(ids), "{}", texts(&heard));
        assert!(heard[0].text.contains("--> vkCreateRenderPass2KHR"));
        for name in ["vkCreateRenderPass2KHR", "vkCmdBeginRenderPass2KHR", "vkCmdBeginRenderingKHR"]
        {
            assert!(gpu.driver.calls().contains(&name), "{name}");
        }
    }
}
