// glslangValidator -V rectangle.vert -o rectangle.vert.spv
#version 450

// The same layout as `Rectangle` in picture.rs.
layout(push_constant) uniform Rectangle {
    vec4 edges; // left, top, right, bottom, from 0 to 1
    vec3 color;
    float depth;
} rectangle;

layout(location = 0) flat out vec3 color;

void main() {
    vec2 corner = vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1);
    vec2 position = mix(rectangle.edges.xy, rectangle.edges.zw, corner);
    gl_Position = vec4(position * 2.0 - 1.0, rectangle.depth, 1.0);
    color = rectangle.color;
}
