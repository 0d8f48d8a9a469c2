import type { ChildNode, Element } from 'domhandler';
import { findAll, getOuterHTML, textContent } from 'domutils';
import juice from 'juice/client';
import type { AtRule, Root, Rule } from 'postcss';
import parseCss from 'postcss-safe-parser';
import { hasLogic } from '../../templating/masks';
import type { RenderContext } from '../render/context';
import { emailValue } from './declarations';
import { parseHtml } from './dom';

/** Inlining tries every selector on every element, and long selectors multiply that. */
const MAX_CSS_LENGTH = 100_000;
const MAX_MATCHES_TO_TRY = 300_000;
const MAX_SELECTOR_PARTS = 6;

const SET_ASIDE = 'data-broadsheet-style';

// Merge tags are masked already, and juice's own search for them is slow.
for ( const name of Object.keys( juice.codeBlocks ) ) {
	delete juice.codeBlocks[ name ];
}

const cssOf = ( nodes: ChildNode[] ) =>
	findAll( ( element ) => element.name === 'style', nodes )
		.map( textContent )
		.join( '\n' );

/**
 * Inlines the style elements of an author's HTML into that HTML alone.
 * Media queries and hover rules cannot be inlined, and are given back for the head.
 */
export function inlineAuthorCss( container: Element, context: RenderContext ): { container: Element; headCss: string } {
	if ( cssOf( container.children ) === '' ) {
		return { container, headCss: '' };
	}
	const inlined = inlineStyles( container.children, { preserveFontFaces: false, preserveKeyFrames: false } );
	if ( ! inlined ) {
		context.warn( 'css-too-complex' );
		return { container, headCss: '' };
	}
	return { container: inlined, headCss: headCssOf( cssOf( inlined.children ), context ) };
}

/** A copy of the nodes, in a container, with their style elements applied. Nothing when that would take too long. */
export function inlineStyles( nodes: ChildNode[], options?: Parameters< typeof juice >[ 1 ] ): Element | undefined {
	if ( ! isQuickToInline( cssOf( nodes ), findAll( () => true, nodes ).length ) ) {
		return undefined;
	}
	setAsideConditionalStyles( nodes );
	const inlined = parseHtml( [ juice( getOuterHTML( nodes, { encodeEntities: 'utf8' } ), options ) ] );
	restoreConditionalStyles( inlined );
	return inlined;
}

// juice would reorder the declarations, and with them the tags between them.
function setAsideConditionalStyles( nodes: ChildNode[] ): void {
	for ( const { attribs } of findAll( ( { attribs: { style = '' } } ) => hasLogic( style ), nodes ) ) {
		attribs[ SET_ASIDE ] = attribs.style ?? '';
		delete attribs.style;
	}
}

function restoreConditionalStyles( container: Element ): void {
	for ( const { attribs } of findAll( ( element ) => SET_ASIDE in element.attribs, container.children ) ) {
		attribs.style = ( attribs.style ?? '' ) + attribs[ SET_ASIDE ];
		delete attribs[ SET_ASIDE ];
	}
}

/** Those of a style sheet's rules that are safe in an email's head. */
export function headCssOf( css: string, context: RenderContext ): string {
	return rulesCss( parseCss( css ), context );
}

function isQuickToInline( css: string, elements: number ): boolean {
	const unclosed = css.split( '{' ).length - css.split( '}' ).length;
	if ( css.length > MAX_CSS_LENGTH || unclosed > 8 ) {
		return false;
	}
	const selectors: string[] = [];
	parseCss( css ).walkRules( ( rule ) => void selectors.push( ...rule.selectors ) );
	const isSimple = ( selector: string ) =>
		selector.split( /[\s>+~]+/ ).length <= MAX_SELECTOR_PARTS && selector.split( '~' ).length <= 2;
	return selectors.length * elements <= MAX_MATCHES_TO_TRY && selectors.every( isSimple );
}

function rulesCss( parent: Root | AtRule, context: RenderContext ): string {
	let css = '';
	for ( const node of parent.nodes ?? [] ) {
		if ( node.type === 'rule' && ! /[<\\]/.test( node.selector ) ) {
			css += block( node.selector, declarationsCss( node, context ) );
		} else if (
			node.type === 'atrule' &&
			node.name === 'media' &&
			parent.type === 'root' &&
			/^[\w\s(),:.-]{1,300}$/.test( node.params )
		) {
			// Gmail drops the whole element over one at-rule inside another.
			const query = node.params.replace(
				/([\d.]+)r?em/g,
				( _length, amount: string ) => `${ ( Number( amount ) || 0 ) * 16 }px`
			);
			css += block( `@media ${ query }`, rulesCss( node, context ) );
		}
	}
	return css;
}

function declarationsCss( rule: Rule, context: RenderContext ): string {
	return rule.nodes
		.flatMap( ( node ) => {
			if ( node.type !== 'decl' || ! /^[a-z-]+$/i.test( node.prop ) ) {
				return [];
			}
			const value = emailValue( node.prop.toLowerCase(), node.value, context );
			return value ? `${ node.prop }:${ value }${ node.important ? '!important' : '' }` : [];
		} )
		.join( ';' );
}

function block( prelude: string, body: string ): string {
	return body && `${ prelude }{${ body }}\n`;
}
