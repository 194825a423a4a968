// glslangValidator -V geometry.frag -o geometry.frag.spv
#version 450

layout(location = 0) flat in vec3 color;
layout(location = 0) out vec4 albedo;

void main() {
    albedo = vec4(color, 1.0);
}
