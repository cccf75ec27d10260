package dev.comseg.netlist;

import java.util.List;

/**
 * A whole design. Every list is in the order of declaration.
 *
 * @param name the name of the top scope
 * @param scopes the dotted path of every scope, each after its parent
 */
public record Netlist(
    String name,
    List<String> scopes,
    List<Net> nets,
    List<Ram> rams,
    List<ClockedProcess> processes,
    List<TwoWayPin> twoWayPins) {}
