"""The marginal models' definitions and derivatives."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import special, stats

from estimators.associations import ASSOCIATIONS
from estimators.models.links import Link
from estimators.models.marginal import MODELS
from estimators.solving import covariance
from estimators.solving.equation import Equation
from estimators.solving.fitting import Estimator, Fitter
from estimators.stack import Stack
from tests.support import numerical_jacobian, random_panel

ONE = np.arange(1)
LAYOUTS = {
    **MODELS,
    "partial": replace(MODELS["cumulative_logit"], category_specific=("b",)),
    "by_visit": replace(MODELS["continuation_ratio"], cuts_by_visit=True),
    "polynomial": replace(MODELS["cumulative_probit"], cut_degree=1),
    "stereotype_by_visit": replace(MODELS["stereotype"], cuts_by_visit=True),
}
PREDICTORS = {
    "cumulative_logit": lambda p: special.logit(p.cumsum(0)[:-1]),
    "cumulative_probit": lambda p: stats.norm.ppf(p.cumsum(0)[:-1]),
    "cumulative_cloglog": lambda p: np.log(-np.log(1 - p.cumsum(0)[:-1])),
    "cumulative_cauchit": lambda p: stats.cauchy.ppf(p.cumsum(0)[:-1]),
    "adjacent_category": lambda p: np.log(p[:-1] / p[1:]),
    "continuation_ratio": lambda p: special.logit((p / p[::-1].cumsum(0)[::-1])[:-1]),
    "baseline_category": lambda p: np.log(p[:-1] / p[-1]),
    "stereotype": lambda p: np.log(p[1:] / p[0]),
}


@pytest.mark.parametrize("name", MODELS)
def test_link_follows_its_definition(name):
    probs, link = np.random.default_rng(0).dirichlet([2] * 5, 6).T, MODELS[name].link
    eta = PREDICTORS[name](probs)
    assert_allclose(link.evaluate(eta)[0], probs, rtol=1e-9)
    assert_allclose(link.invert(probs[:, 0]), eta[:, 0], rtol=1e-9)


@pytest.mark.parametrize("name", MODELS)
@pytest.mark.parametrize("shape", [(), (0,), (1,), (3, 3)])
def test_links_take_any_shape(name, shape):
    link, eta = MODELS[name].link, np.array([-1.0, 0.5, 2])
    results = link.evaluate(np.multiply.outer(eta, np.ones(shape)))
    for result, alone in zip(results, link.evaluate(eta[:, None].repeat(8, axis=1)), strict=True):
        assert_allclose(result, np.multiply.outer(alone[..., 0], np.ones(shape)), strict=True)


@pytest.mark.parametrize("name", MODELS)
def test_links_stay_finite_far_out(name):
    eta = np.array([[-2000.0, 1000], [0, 2000], [2000, 3000]])
    with np.errstate(over="raise", invalid="raise", divide="raise"):
        probs, jacobian = MODELS[name].link.evaluate(eta)
    assert_allclose(probs.sum(axis=0), 1)
    assert np.isfinite(jacobian).all()


@pytest.mark.parametrize("name", LAYOUTS)
def test_first_and_second_derivatives(name):
    model, stack, rng = LAYOUTS[name], Stack([random_panel()]), np.random.default_rng(1)
    equation = Equation(stack, model.link, model.predictor(stack.panel), None, True)
    [theta] = equation.predictor.start(model.link, stack)
    theta += 0.05 * rng.normal(size=len(theta))
    marginal = equation.marginal(ONE, theta[None])
    [everyone] = marginal.chunks(stack.width)
    slopes = numerical_jacobian(lambda at: equation.marginal(ONE, at[None]).probs[:-1], theta)
    assert_allclose(marginal.derivatives(everyone), slopes, atol=1e-8)
    hessians = numerical_jacobian(
        lambda at: equation.marginal(ONE, at[None]).derivatives(everyone), theta
    )
    weights = np.cov(rng.normal(size=(len(theta), 30)))
    expected = np.einsum("pr,prktn->ktn", weights, hessians)
    assert_allclose(equation.curvature(marginal, weights[None]), expected, atol=1e-7)


@pytest.mark.parametrize("name", MODELS)
def test_default_curvature_serves_a_link_without_one(name):
    rng, link = np.random.default_rng(2), MODELS[name].link
    eta, spread = np.sort(rng.normal(size=(3, 2, 5)), axis=0), rng.normal(size=(3, 3, 2, 5))
    spread += spread.swapaxes(0, 1)
    assert_allclose(Link.curvature(link, eta, spread), link.curvature(eta, spread), atol=1e-8)


def test_first_term_bread_is_the_likelihood_hessian_under_independence():
    fit = Fitter(random_panel(n=150)).fit_each(Estimator(MODELS["stereotype"]))
    equation, point = fit.equation, fit.solution.point

    def score(theta):
        return equation.sums(equation.marginal(ONE, theta[None])).scores[0].sum(axis=1)

    expected = -numerical_jacobian(score, point.theta[0])
    assert_allclose(covariance.first_term_bread(equation, point)[0], expected, atol=1e-5)


def test_printed_bread_is_the_derivative_with_v_held_fixed():
    estimator = Estimator(MODELS["stereotype"], ASSOCIATIONS["toeplitz_flexible"])
    fit = Fitter(random_panel(n=150)).fit_each(estimator)
    equation, point = fit.equation, fit.solution.point

    probs = equation.marginal(ONE, point.theta).probs

    def score(theta):
        frozen = equation.marginal(ONE, theta[None])._replace(probs=probs)
        return equation.sums(frozen).scores[0].sum(axis=1)

    expected = -numerical_jacobian(score, point.theta[0])
    assert_allclose(covariance.printed_bread(equation, point)[0], expected, atol=1e-5)
