//! What a device can do, and what the application enabled of it.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use ash::vk;

use crate::registry::{
    Enabler, Enumerated, Extension, FORMAT_COUNT, Feature, FormatFacts, Kind, NEWEST_MINOR_VERSION,
    ValueType, is_known_command, newer,
};

/// The version, extensions and features in force. Instance extensions are among them.
#[derive(Clone)]
pub struct Enabled {
    pub minor_version: u32,
    extensions: [bool; Extension::COUNT],
    features: [bool; Feature::COUNT],
    unknown_extensions: Vec<String>,
}

impl Enabled {
    pub fn new(minor_version: u32) -> Self {
        Self {
            minor_version,
            extensions: [false; Extension::COUNT],
            features: [false; Feature::COUNT],
            unknown_extensions: Vec::new(),
        }
    }

    pub fn add_extension(&mut self, name: &str) {
        match Extension::named(name) {
            Some(extension) => self.extensions[extension as usize] = true,
            None => self.unknown_extensions.push(name.to_owned()),
        }
    }

    pub fn set_extension(&mut self, extension: Extension, is_enabled: bool) {
        self.extensions[extension as usize] = is_enabled;
    }

    pub fn remove_feature(&mut self, feature: Feature) {
        self.features[feature as usize] = false;
    }

    /// The same, less the extensions that are newer than the tables.
    pub fn within_tables(&self) -> Self {
        Self { unknown_extensions: Vec::new(), ..self.clone() }
    }

    pub fn add_feature(&mut self, feature: Feature) {
        self.features[feature as usize] = true;
    }

    #[inline]
    pub fn has(&self, feature: Feature) -> bool {
        self.features[feature as usize]
    }

    #[inline]
    pub fn has_extension(&self, extension: Extension) -> bool {
        self.extensions[extension as usize]
    }

    /// Whether one of `enablers` is in force. None at all means that none is needed.
    pub fn has_any(&self, enablers: &[Enabler]) -> bool {
        let is_in_force = |enabler: &Enabler| match *enabler {
            Enabler::Version(minor) => self.minor_version >= minor,
            Enabler::Extension(extension) => self.has_extension(extension),
        };
        enablers.is_empty() || enablers.iter().any(is_in_force)
    }

    /// Something newer than the tables is in force, and it may allow what they do not.
    pub fn is_beyond_tables(&self) -> bool {
        !self.unknown_extensions.is_empty() || self.minor_version > NEWEST_MINOR_VERSION
    }

    /// The names of what is newer than the tables.
    pub fn beyond_tables(&self) -> Vec<String> {
        let version = self.minor_version;
        let version = (version > NEWEST_MINOR_VERSION).then(|| format!("Vulkan 1.{version}"));
        version.into_iter().chain(self.unknown_extensions.iter().cloned()).collect()
    }
}

/// Each is `None` unless its extension or version is enabled.
#[derive(Clone, Default)]
pub struct Properties {
    pub multiview: Option<vk::PhysicalDeviceMultiviewProperties<'static>>,
    pub depth_stencil_resolve: Option<vk::PhysicalDeviceDepthStencilResolveProperties<'static>>,
    pub shading_rate: Option<vk::PhysicalDeviceFragmentShadingRatePropertiesKHR<'static>>,
    pub density_map: Option<vk::PhysicalDeviceFragmentDensityMapPropertiesEXT<'static>>,
    pub subsampling: Option<vk::PhysicalDeviceFragmentDensityMap2PropertiesEXT<'static>>,
    pub nesting: Option<vk::PhysicalDeviceNestedCommandBufferPropertiesEXT<'static>>,
    pub protection: Option<vk::PhysicalDeviceProtectedMemoryProperties<'static>>,
    pub density_offset: Option<vk::PhysicalDeviceFragmentDensityMapOffsetPropertiesQCOM<'static>>,
    pub density_layers: Option<newer::PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE>,
    pub external_resolve: Option<vk::PhysicalDeviceExternalFormatResolvePropertiesANDROID<'static>>,
    pub sample_locations: Option<vk::PhysicalDeviceSampleLocationsPropertiesEXT<'static>>,
    pub advanced_blend: Option<vk::PhysicalDeviceBlendOperationAdvancedPropertiesEXT<'static>>,
    pub mesh_shader: Option<vk::PhysicalDeviceMeshShaderPropertiesEXT<'static>>,
    pub provoking_vertex: Option<vk::PhysicalDeviceProvokingVertexPropertiesEXT<'static>>,
    pub stripes: Option<vk::PhysicalDeviceRenderPassStripedPropertiesARM<'static>>,
    pub counters: Option<newer::PhysicalDevicePerformanceCountersByRegionPropertiesARM>,
    pub tile_shading: Option<newer::PhysicalDeviceTileShadingPropertiesQCOM>,
    pub maintenance7: Option<newer::PhysicalDeviceMaintenance7PropertiesKHR>,
    pub maintenance10: Option<newer::PhysicalDeviceMaintenance10PropertiesKHR>,
}

/// What the driver says of the hardware behind a device.
pub struct Hardware {
    pub tile_gpu: Option<String>,
    pub api_version: u32,
    pub limits: vk::PhysicalDeviceLimits,
    pub properties: Properties,
    pub memory: vk::PhysicalDeviceMemoryProperties,
    pub queue_families: Vec<vk::QueueFlags>,
    pub counter_scopes: Vec<Vec<vk::PerformanceCounterScopeKHR>>,
    pub formats: Box<dyn FormatOracle>,
}

/// What a format can do.
#[derive(Clone, Copy, Default)]
pub struct FormatFeatures {
    pub linear: vk::FormatFeatureFlags2,
    pub optimal: vk::FormatFeatureFlags2,
    /// Under any DRM format modifier.
    pub modified: vk::FormatFeatureFlags2,
}

/// The driver, as far as questions about formats go.
pub trait FormatOracle: Send + Sync {
    fn features(&self, format: vk::Format) -> FormatFeatures;

    /// The sample counts that an optimal 2D attachment of `format` can have, if it can be one.
    fn sample_counts(&self, format: vk::Format) -> Option<vk::SampleCountFlags>;
}

#[derive(Default)]
struct FormatAnswers {
    features: OnceLock<FormatFeatures>,
    sample_counts: OnceLock<Option<vk::SampleCountFlags>>,
}

pub struct Capabilities {
    pub enabled: Enabled,
    /// The GPU's name, if it is known to render in tiles.
    pub tile_gpu: Option<String>,
    /// The physical device's own, whatever the application asked for.
    pub api_version: u32,
    pub limits: vk::PhysicalDeviceLimits,
    pub properties: Properties,
    pub memory: vk::PhysicalDeviceMemoryProperties,
    /// Every family of the physical device, by index.
    pub queue_families: Vec<vk::QueueFlags>,
    /// Of each family's performance counters, by index. Empty without `VK_KHR_performance_query`.
    pub counter_scopes: Vec<Vec<vk::PerformanceCounterScopeKHR>>,
    /// The queues that the device was created with.
    pub queue_count: u32,
    /// More than one only in a device group.
    pub physical_device_count: u32,
    has_unseen_commands: AtomicBool,
    enabled_bits: [u64; ValueType::COUNT],
    oracle: Box<dyn FormatOracle>,
    answers: Box<[FormatAnswers]>,
}

/// Whether a command of this name could access an image, order accesses, or show that work is done.
fn may_touch_images(command: &str) -> bool {
    const QUIET_VERBS: [&str; 4] = ["vkGet", "vkCreate", "vkDestroy", "vkCmdSet"];
    const TELLING_WORDS: [&str; 9] = [
        "Image",
        "Swapchain",
        "Present",
        "Event",
        "Fence",
        "Semaphore",
        "Status",
        "Result",
        "Attachment",
    ];
    !QUIET_VERBS.iter().any(|verb| command.starts_with(verb))
        || TELLING_WORDS.iter().any(|word| command.contains(word))
}

impl Capabilities {
    /// The application can call a command that is newer than the tables, and that may do anything
    /// to any image. This can turn true at any time, and then stays so.
    #[inline]
    pub fn has_unseen_commands(&self) -> bool {
        self.has_unseen_commands.load(Relaxed)
    }

    /// Takes note that the command `name` was handed out. Returns whether it is the first of those
    /// that `has_unseen_commands` is about.
    pub fn hand_out_command(&self, name: &str) -> bool {
        // The loader asks for every command that it knows, and some drivers have them all.
        self.enabled.is_beyond_tables()
            && !is_known_command(name)
            && may_touch_images(name)
            && !self.has_unseen_commands.swap(true, Relaxed)
    }

    pub fn new(enabled: Enabled, hardware: Hardware, queue_count: u32, device_count: u32) -> Self {
        let enabled_bits = std::array::from_fn(|at| {
            let values = ValueType::ALL[at].values().iter();
            let bits = values.filter(|value| value.number.is_power_of_two());
            bits.filter(|bit| enabled.has_any(bit.enabled_by()))
                .fold(0, |all, bit| all | bit.number)
        });
        Self {
            enabled,
            tile_gpu: hardware.tile_gpu,
            api_version: hardware.api_version,
            limits: hardware.limits,
            properties: hardware.properties,
            memory: hardware.memory,
            queue_families: hardware.queue_families,
            counter_scopes: hardware.counter_scopes,
            queue_count,
            physical_device_count: device_count,
            has_unseen_commands: AtomicBool::new(false),
            enabled_bits,
            oracle: hardware.formats,
            answers: (0..FORMAT_COUNT).map(|_| FormatAnswers::default()).collect(),
        }
    }

    /// What this was made from, with other formats.
    pub fn hardware_with(&self, formats: Box<dyn FormatOracle>) -> Hardware {
        Hardware {
            tile_gpu: self.tile_gpu.clone(),
            api_version: self.api_version,
            limits: self.limits,
            properties: self.properties.clone(),
            memory: self.memory,
            queue_families: self.queue_families.clone(),
            counter_scopes: self.counter_scopes.clone(),
            formats,
        }
    }

    #[inline]
    pub fn has(&self, feature: Feature) -> bool {
        self.enabled.has(feature)
    }

    #[inline]
    pub fn has_extension(&self, extension: Extension) -> bool {
        self.enabled.has_extension(extension)
    }

    /// Whether `value` exists, and what it comes from is enabled.
    #[inline]
    pub fn admits<T: Enumerated>(&self, value: T) -> bool {
        let number = value.number();
        match T::KIND {
            Kind::Flags => number & !self.enabled_bits[T::TYPE as usize] == 0,
            Kind::Enumeration { core_below } => {
                number < core_below || self.admits_added(T::TYPE, number)
            }
        }
    }

    #[inline(never)]
    fn admits_added(&self, value_type: ValueType, number: u64) -> bool {
        value_type.find(number).is_some_and(|value| self.enabled.has_any(value.enabled_by()))
    }

    /// The driver may be asked only about formats that are enabled.
    #[inline]
    fn answers(&self, format: vk::Format) -> Option<&FormatAnswers> {
        let may_ask = format != vk::Format::UNDEFINED && self.admits(format);
        self.answers.get(FormatFacts::position(format).filter(|_| may_ask)?)
    }

    /// The potential format features, or `None` for a format that is undefined or not enabled.
    #[inline]
    pub fn format_features(&self, format: vk::Format) -> Option<vk::FormatFeatureFlags2> {
        self.features_by_tiling(format).map(|it| it.linear | it.optimal | it.modified)
    }

    /// `None` for a format that is undefined or not enabled.
    #[inline]
    pub fn features_by_tiling(&self, format: vk::Format) -> Option<&FormatFeatures> {
        Some(self.answers(format)?.features.get_or_init(|| self.oracle.features(format)))
    }

    /// The features of which a color attachment's format needs one.
    #[inline]
    pub fn color_features(&self) -> vk::FormatFeatureFlags2 {
        use vk::FormatFeatureFlags2 as Features;
        match self.has(Feature::linearColorAttachment) {
            true => Features::COLOR_ATTACHMENT | Features::LINEAR_COLOR_ATTACHMENT_NV,
            false => Features::COLOR_ATTACHMENT,
        }
    }

    /// Whether `format` is known to have none of `features`.
    #[inline]
    pub fn format_lacks(&self, format: vk::Format, features: vk::FormatFeatureFlags2) -> bool {
        self.format_features(format).is_some_and(|it| !it.intersects(features))
    }

    /// Whether custom sample locations must stay the same throughout a pass.
    #[inline]
    pub fn has_fixed_sample_locations(&self) -> bool {
        self.properties
            .sample_locations
            .as_ref()
            .is_some_and(|it| it.variable_sample_locations == vk::FALSE)
    }

    /// Whether the provoking vertex can be chosen, but must stay the same throughout a pass.
    #[inline]
    pub fn has_fixed_provoking_vertex(&self) -> bool {
        let abilities = self.properties.provoking_vertex.as_ref();
        abilities.is_some_and(|it| it.provoking_vertex_mode_per_pipeline == vk::FALSE)
    }

    /// Whether colors may have fewer samples than depth and stencil.
    #[inline]
    pub fn mixes_samples(&self) -> bool {
        self.has_extension(Extension::VK_AMD_mixed_attachment_samples)
            || self.has_extension(Extension::VK_NV_framebuffer_mixed_samples)
    }

    /// Whether a shading rate attachment at this mip level may be smaller than what it covers.
    pub fn allows_small_rate_image(&self, mip: u32) -> bool {
        let abilities = self.properties.maintenance7.as_ref();
        self.has(Feature::maintenance7)
            && abilities.is_some_and(|it| it.robust_fragment_shading_rate_attachment_access != 0)
            && mip == 0
    }

    /// The sample counts that an attachment of `format` can have, or `None` if that is not known.
    #[inline]
    pub fn sample_counts(&self, format: vk::Format) -> Option<vk::SampleCountFlags> {
        *self.answers(format)?.sample_counts.get_or_init(|| self.oracle.sample_counts(format))
    }

    /// One bit for each physical device.
    pub fn all_devices_mask(&self) -> u32 {
        1u32.checked_shl(self.physical_device_count).map_or(u32::MAX, |past| past - 1)
    }
}
