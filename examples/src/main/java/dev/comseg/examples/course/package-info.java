/** The programs of the course in docs/course. Each is one file, so that it runs with no build. */
package dev.comseg.examples.course;
