package org.groundwork.contracts.identity;

/**
 * Who did something.
 *
 * @param id the subject of their token
 * @param name as it is printed in a title block
 */
public record Person(String id, String username, String name) {}
