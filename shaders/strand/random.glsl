// The PCG hash (Jarzynski and Olano 2020).
uint scramble(uint value) {
  uint state = value * 747796405u + 2891336453u;
  uint word = ((state >> ((state >> 28u) + 4u)) ^ state) * 277803737u;
  return (word >> 22u) ^ word;
}

// One of the word's four bytes, as a number between 0 and 1.
float byteOf(uint word, uint index) { return (float((word >> (8u * index)) & 255u) + 0.5f) / 256.0f; }

float unitOf(uint word) { return float(word >> 8u) / 16777216.0f; }
