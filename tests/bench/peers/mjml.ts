import mjml2html from 'mjml';
import { iconOf, textHtml, type Band, type Item } from './content';

/** With our own options, which spare it the validator and Google's fonts. */
export const runMjml = async ( source: string ): Promise< string > =>
	( await mjml2html( source, { fonts: {}, validationLevel: 'skip' } ) ).html;

function component( item: Item ): string {
	switch ( item.type ) {
		case 'heading':
			return `<mj-text><h${ item.level }>${ item.html }</h${ item.level }></mj-text>`;
		case 'image':
			return `<mj-image src="${ item.src }" alt="${ item.alt }"${ item.width ? ` width="${ item.width }px"` : '' } />`;
		case 'button':
			return `<mj-button align="left" href="${ item.href }" color="${ item.color }" background-color="${ item.background }">${ item.label }</mj-button>`;
		case 'social': {
			const icons = item.links.map(
				( { service, href } ) => `<mj-social-element src="${ iconOf( service ) }" href="${ href }" />`
			);
			return `<mj-social>${ icons.join( '' ) }</mj-social>`;
		}
		case 'rule':
			return '<mj-divider border-width="1px" />';
		default:
			return `<mj-text>${ textHtml( item ) }</mj-text>`;
	}
}

function section( { columns, box }: Band ): string {
	const look = box ? ` background-color="${ box.background }" padding="${ box.padding }px"` : '';
	const inside = columns.map( ( items ) => `<mj-column>${ items.map( component ).join( '' ) }</mj-column>` );
	return `<mj-section${ look }>${ inside.join( '' ) }</mj-section>`;
}

export function plainMjml( bands: Band[] ) {
	const source = `<mjml><mj-body>${ bands.map( section ).join( '' ) }</mj-body></mjml>`;
	return () => runMjml( source );
}
