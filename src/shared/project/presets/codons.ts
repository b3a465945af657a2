import { FLOORPLAN_GRAMMAR } from '../../methods/codons/floorplan';
import { PLATFORM_GRAMMAR } from '../../methods/codons/platformer/builder';
import type { Preset } from '../preset';

const codonsOf = (numbers: string) => `codons:${numbers.replace(/\s+/g, ' ')}\n`;

const PLATFORM_CODONS = codonsOf(`
  149 63 89 179 111 172 28 193 50 72 61 63 97 35 112 101 30 84 7 22 49 42 204 190 132 109 50
  49 220 129 202 21 242 75 249 59 254 112 105 9 153 15 217 176 172 115 121 154 174 245 164 189
  158 172 112 63 17 110 250 243 164 121 106 38 107 243 134 85 189 158 172 189 119 120 251 214
  228 216 57 190 180 68 124 143 31 205 75 66 34 185 113 7 44 232 29 6 167 157 112 144 215 35
  112`);

const FLOORPLAN_CODONS = codonsOf(`
  104 188 60 245 226 219 96 37 229 195 205 29 225 133 234 175 96 95 77 13 139 154 254 97 135
  114 27 251 107 2 127 32 195 166 10 125 83 99 28 19 109 180 98 99 181 229 195 121 32 95 163
  219 253 97 186 104 95 77 4 139 92 254 97 135 114 27 232 107 2 196 203 53 160 207 189 201 161
  42 19 13 99 6 119 3 224 189 52 51 195 81 56 226 125 253 97 186 248 102 5 159 163 85 105 55
  82 201 51 245 160 207 198 0 46 5 212 34 72 215 138 234 177 94 137 203 12 3 224 4 167 233 8
  183 194 228 36 77 226 175 96 29 132 241 25 70 228 228 36 77 230 79 169 29 132 46 21 222 231
  109 175 57 131 19 55 148 104 182 120 219 141 242 207 239 77 181 72 136 226 221 245 190 71 45
  247 165 224 219 30 0 141 48 138 35 147 113 137 25 159 225 229 128 168 143 244 153 61 67 146
  35 247 75 110 159 80 74 11 176 108 4 213 180 24 234 77 226 14 221 18 206 39 167 39 83 166 61
  77 7 127 154 113 147 226 139 85 190 104 30 40 63 128 244 65 23 176 239 55 172 146 35 247 65
  199 36 121 191 126 108 52 41 150 172 195 4 156 226 28 253 97 186 248 53 17 229 245 201 3 111
  10 79 151 219 127 97 186 104 113 137 25 3 213 0 79 41 143 117 85 47 67 182 35 147 78 54 150
  175 25 3 111 190 146 194 143 244 30 47 67 182 199 89 75 206 159 117 159 163 179 78 55 82 185
  207 175 160 207 119 8 187 26 212 159 80 164 203 168 79 19 47 227 177 153 20 93 92 81 25 225
  72 67 77 105 91 178 58 254 190 63 128 244 65 23 250 239 242 156 146 35 247 65 199 36 121 191
  126 105 66 146 219 95 228 85 147 77 46 215 225 184 137 250 43 211 248 54 182 111 4 248 39
  178 159 176 32 128 168 180 188 192 90 49 125 225 77 255 198 166 186 159`);

export const codonPresets: Preset[] = [
  {
    name: 'platformer',
    label: 'Platform level',
    summary: 'Hills, pits and coins seen from the side, checked to be crossable by jumping.',
    group: 'Platforms and caves',
    design: {
      method: 'platformer',
      field: { width: 72, height: 15 },
      fitness: {
        terms: [
          // The two parts of the chapter's fitness. Alone, they fill a level with single boxes.
          { measure: 'chunksOffTarget', goal: 'minimize', weight: 100 },
          { measure: 'conflictShare', goal: 'minimize', weight: 50 },
          { measure: 'chunkKinds', goal: 'maximize', weight: 3 },
          { measure: 'jumps', goal: 'target', min: 6, max: 14, weight: 8 },
          { measure: 'boxes', goal: 'target', min: 3, max: 10, weight: 12 },
          { measure: 'pits', goal: 'target', min: 2, max: 4, weight: 25 },
          { measure: 'coinsInReach', goal: 'target', min: 12, max: 40, weight: 2 },
        ],
        requirements: [{ measure: 'crossedShare', min: 1 }],
      },
      search: { strategy: 'steady', settings: { population: 20, crossover: 0.4 }, islands: 2 },
      budget: { evaluations: 5000 },
    },
    sample: { seed: 1, genome: PLATFORM_GRAMMAR + PLATFORM_CODONS },
  },
  {
    name: 'rooms-and-corridors',
    label: 'Rooms and corridors',
    summary: 'A maze with open halls in it, planned by a short grammar.',
    group: 'Platforms and caves',
    design: {
      method: 'floorplan',
      field: { width: 20, height: 15 },
      fitness: {
        terms: [
          { measure: 'carvedShare', goal: 'maximize', weight: 200 },
          { measure: 'solutionShare', goal: 'target', min: 0.18, max: 0.4, weight: 500 },
          { measure: 'plannedRooms', goal: 'target', min: 5, max: 8, weight: 15 },
          { measure: 'decoys', goal: 'maximize', weight: 1 },
          { measure: 'longestStraight', goal: 'minimize', weight: 1 },
          { measure: 'codonsRead', goal: 'minimize', weight: 0.03 },
        ],
      },
      search: { strategy: 'steady', settings: { population: 20 }, islands: 2 },
      budget: { evaluations: 8000 },
    },
    sample: { seed: 2, genome: FLOORPLAN_GRAMMAR + FLOORPLAN_CODONS },
  },
];
