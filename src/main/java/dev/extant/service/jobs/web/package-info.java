/**
 * The routes of jobs: submitting, validating, waiting, events and results. {@code ApiReference} completes the OpenAPI
 * document from the kinds' records.
 */
@NullMarked
package dev.extant.service.jobs.web;

import org.jspecify.annotations.NullMarked;
