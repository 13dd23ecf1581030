// The engine's words, on a world of five users and three target granules.
//
// ITEM      An attribute-value pair, as a number. A description is a list of items.
//
// PROFILE   The objects that have the same items. No granule can tell them apart, so the engine handles them once.
//
//               user       u0    u1    u2    u3    u4        profile 0 = { u0, u2, u3 }    men, young
//               gender     M     F     M     M     M         profile 1 = { u1 }            women, young
//               age        young young young young old       profile 2 = { u4 }            men, old
//
// BAND      Neighbouring columns, with each profile's items in them. The band of gender holds the codes M, F, M.
//
// CHUNK     512 consecutive target granules. One `Bits` holds a bit for each of them, and fills a cache line.
//           Here a row of bits says on which of three target granules a user meets tc.
//
//                          t0 t1 t2
//               u0         1  0  1
//               u2         1  0  0
//               u3         1  1  1
//
// PLANE     One binary digit of 512 counters. Adding the three rows above gives the counts 3, 1 and 2:
//
//                          t0 t1 t2
//               plane 0    1  1  0     the ones
//               plane 1    1  0  1     the twos
//
//           Stored this way, a few logic instructions add a row to all 512 counters, or compare them all.
//
// DEPTH     The number of planes that a count needs. Three objects need two.
//
// PANEL     The 512 target granules of a chunk, with the number of links that each asks for. `Questions` packs them.
//
// BLOCK     As many chunks as fit in memory together, with those counts for every profile. One walk of the source
//           granules serves a whole block: the matched count of gender=M is that of profile 0 plus that of profile 2.
//
// Bits/ does arithmetic on planes. Granules/ finds the profiles and the frequent granules of one table.
// Rules/ joins the two sides, starting from Miner.
